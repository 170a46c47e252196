package io.zo.process.internal;

import io.zo.api.InvalidInputException;
import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The files of a command that runs in a private folder for each call. A name leads from the
 * command's folder to the original, and from the private folder to the copy.
 *
 * @param reply the file that holds the reply, or null for standard output
 */
public record CallFiles(List<String> templates, List<String> copies, @Nullable String reply)
    implements Serializable {
  static final CallFiles NONE = new CallFiles(List.of(), List.of(), null);

  /** Returns these files with other templates. */
  public CallFiles filling(List<String> names) {
    return new CallFiles(checked(names), copies, reply);
  }

  /** Returns these files with others to copy. */
  public CallFiles copying(List<String> names) {
    return new CallFiles(templates, checked(names), reply);
  }

  /** Returns these files with another for the reply. */
  public CallFiles replyingIn(String name) {
    return new CallFiles(templates, copies, checked(name));
  }

  /** Tells whether there are any, so that each call needs a folder. */
  public boolean exist() {
    return !equals(NONE);
  }

  /** Returns a name in its plainest form, if it leads to something inside a folder. */
  static Optional<String> inside(String typed) {
    String name = typed.replace('\\', '/');
    if (name.matches("(?s)(/|[A-Za-z]:/).*") || List.of(name.split("/")).contains("..")) {
      return Optional.empty();
    }
    try {
      Path path = Path.of(name).normalize();
      return Optional.of(path.toString().replace('\\', '/'))
          .filter(plain -> path.getRoot() == null && !plain.isBlank());
    } catch (InvalidPathException malformed) {
      return Optional.empty();
    }
  }

  private static List<String> checked(List<String> names) {
    return names.stream().map(CallFiles::checked).distinct().toList();
  }

  private static String checked(String name) {
    return inside(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "'"
                        + name
                        + "' names nothing inside a call's private folder; give a relative path"
                        + " without '..', such as data/mesh.dat. To copy a file from elsewhere,"
                        + " put a link to it in the command's folder"));
  }
}
