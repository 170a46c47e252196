package io.zo.core.internal.run;

import java.util.Objects;

/** The version of zo, from the jar's manifest. */
public final class Version {
  private Version() {}

  /** Returns the version, or a word that says that these classes are in no jar. */
  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
