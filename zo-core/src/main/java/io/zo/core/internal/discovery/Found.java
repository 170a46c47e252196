package io.zo.core.internal.discovery;

import io.zo.api.Extension;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * One extension that loaded.
 *
 * @param type the interface that it was listed under
 * @param source gives a fresh instance
 */
public record Found(
    Class<? extends Extension> type,
    String name,
    Class<?> implementation,
    Supplier<? extends Extension> source) {

  /** Tells whether it came from a plugin folder, and not from the class path. */
  public boolean isDroppedIn() {
    return implementation.getClassLoader() instanceof JarLoader;
  }

  boolean isBuiltInProblem() {
    return implementation.getName().startsWith("io.zo.problems.");
  }

  /** Returns the jar or folder that holds its class. */
  public String origin() {
    CodeSource code = implementation.getProtectionDomain().getCodeSource();
    try {
      return code == null || code.getLocation() == null
          ? "the class path"
          : Path.of(code.getLocation().toURI()).toString();
    } catch (URISyntaxException | RuntimeException notAFile) {
      return String.valueOf(Objects.requireNonNull(code).getLocation());
    }
  }
}
