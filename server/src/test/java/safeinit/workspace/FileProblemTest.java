package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileProblemTest {
  /** The failures are made here, since no permission keeps a privileged user from reading. */
  @Test
  void aFailureToReadIsPutInPlainWords() {
    assertThat(
            Stream.of(
                new AccessDeniedException("A.scala"),
                new NoSuchFileException("A.scala"),
                new IOException()))
        .map(failure -> FileProblem.of(Path.of("A.scala"), failure))
        .allMatch(FileProblem::losesCode)
        .map(FileProblem::message)
        .containsExactly(
            "A.scala: permission denied",
            "A.scala: no such file or folder",
            "A.scala: input or output failed");
  }
}
