package safeinit.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaExpanderTest {
  private final Path folder;

  LambdaExpanderTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    copyCompiledClasses();
    expand();
  }

  @Test
  void lambdasGiveTheSameResultsWithoutTheMetafactory() throws Exception {
    assertThat(resultsOfExpandedClasses()).isEqualTo(new LambdaForms().get());
    for (Path file : files()) {
      assertThat(Files.readString(file, ISO_8859_1)).doesNotContain("LambdaMetafactory");
    }
  }

  @Test
  void aSecondRunKeepsTheClassesOfTheFirst() throws Exception {
    expand();

    assertThat(resultsOfExpandedClasses()).isEqualTo(new LambdaForms().get());
  }

  @Test
  void aClassThatIsCompiledAgainGetsNewLambdas() throws Exception {
    copyCompiledClasses();
    expand();

    assertThat(resultsOfExpandedClasses()).isEqualTo(new LambdaForms().get());
  }

  @Test
  void theLambdasOfADeletedClassAreDeleted() throws IOException {
    for (Class<?> cls : LambdaForms.class.getNestMembers()) {
      Files.delete(folder.resolve(fileNameOf(cls)));
    }
    assertThat(files()).isNotEmpty();

    expand();

    assertThat(files()).isEmpty();
  }

  private void copyCompiledClasses() throws IOException {
    for (Class<?> cls : LambdaForms.class.getNestMembers()) {
      Path file = folder.resolve(fileNameOf(cls));
      Files.createDirectories(file.getParent());
      try (InputStream compiled = cls.getResourceAsStream("/" + fileNameOf(cls))) {
        Files.copy(Objects.requireNonNull(compiled), file, REPLACE_EXISTING);
      }
    }
  }

  private void expand() throws IOException {
    LambdaExpander.main(new String[] {folder.toString()});
  }

  private Object resultsOfExpandedClasses() throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Object forms = loader.loadClass(LambdaForms.class.getName()).getConstructor().newInstance();
      return ((Supplier<?>) forms).get();
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private static String fileNameOf(Class<?> cls) {
    return cls.getName().replace('.', '/') + ".class";
  }
}
