package io.zo.core.internal.discovery;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in a user's terms why a plugin's code would not load or link. */
public final class Faults {
  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");

  /** Class file version 61 is Java 17. */
  private static final int VERSION_OFFSET = 44;

  /** A chain of causes may be a cycle. A guess, far above any real chain. */
  private static final int MOST_CAUSES = 20;

  private Faults() {}

  /** Returns a clause such as "it needs the class a.B, which is missing". */
  static String explain(Throwable fault) {
    return linkage(fault)
        .orElseGet(
            () ->
                fault.getCause() == null
                    ? String.valueOf(
                        fault instanceof ServiceConfigurationError ? fault.getMessage() : fault)
                    : threw(fault));
  }

  /**
   * Returns a sentence to follow an exception if it shows a mismatch of versions or a missing
   * class; else nothing.
   */
  public static String hint(Throwable fault) {
    return linkage(fault).map(cause -> " (" + cause + ")").orElse("");
  }

  private static String threw(Throwable fault) {
    Throwable root = fault;
    for (int depth = 0; root.getCause() != null && depth < MOST_CAUSES; depth++) {
      root = root.getCause();
    }
    return (fault instanceof ServiceConfigurationError ? fault.getMessage() + ": " : "") + root;
  }

  private static Optional<String> linkage(Throwable fault) {
    Throwable cause = fault;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage()).replace('/', '.');
      Matcher version = CLASS_VERSION.matcher(message);
      if (cause instanceof UnsupportedClassVersionError && version.find()) {
        int running = Runtime.version().feature();
        return Optional.of(
            "it was built for Java "
                + (Integer.parseInt(version.group(1)) - VERSION_OFFSET)
                + ", but this is Java "
                + running
                + "; build it with --release "
                + running);
      }
      boolean missingClass =
          cause instanceof ClassNotFoundException
              || (cause instanceof NoClassDefFoundError && !message.contains(" "));
      if ((missingClass || cause instanceof IncompatibleClassChangeError)
          && message.contains("io.zo.api.")) {
        return Optional.of(
            "it was built for another version of zo's API, probably a newer one: " + message);
      }
      if (missingClass
          && !(fault instanceof ServiceConfigurationError
              && fault.getCause() instanceof ClassNotFoundException)) {
        return Optional.of(
            "it needs the class "
                + message
                + ", which is missing; put the jar that has it beside the plugin's");
      }
    }
    return Optional.empty();
  }
}
