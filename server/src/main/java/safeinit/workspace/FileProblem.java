package safeinit.workspace;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A file or folder that could not be used.
 *
 * @param losesCode whether code may have gone unchecked because of it
 */
public record FileProblem(Path path, String cause, boolean losesCode) {
  public static FileProblem of(Path path, IOException failure) {
    return new FileProblem(path, causeOf(failure), true);
  }

  public String message() {
    return path + ": " + cause;
  }

  private static String causeOf(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed");
  }
}
