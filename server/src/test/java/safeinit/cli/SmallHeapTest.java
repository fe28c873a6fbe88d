package safeinit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import safeinit.fixtures.Folder;
import safeinit.fixtures.Jvm;
import safeinit.source.SourceFile;

/** A file that is refused costs little memory, so the files beside it are still checked. */
class SmallHeapTest {
  @Test
  void eachLimitIsNamedAndTheRestIsChecked(@TempDir Path root) throws Exception {
    byte[] noise = new byte[SourceFile.MAX_BYTES];
    new Random(1).nextBytes(noise);
    Files.write(root.resolve("Binary.scala"), noise);
    Folder folder = new Folder(root);
    folder.write("Deep.scala", "val a = " + "(".repeat(4_000_000));
    try (RandomAccessFile sparse =
        new RandomAccessFile(root.resolve("Huge.scala").toFile(), "rw")) {
      sparse.setLength(10L * SourceFile.MAX_BYTES);
    }
    folder.write("Plain.scala", "class Plain { val early = late; val late = 1 }");

    Process check =
        Jvm.with("-Xmx48m", Main.class.getName(), "check", root.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(check.getInputStream().readAllBytes(), UTF_8))
        .containsSubsequence("is binary", "limit of 500", "limit of 10 MB", "uninitialized-read");
    assertThat(check.waitFor()).isEqualTo(ExitStatus.FAULTS.code());
  }
}
