package safeinit.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Fixture;
import safeinit.source.SourceFile;

/** A row of test-fixtures/corpus/releases.tsv: a released project, and what is known of it. */
record Release(String artifact, List<String> facts) {
  private static final String COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy";

  static List<Release> all() throws IOException {
    return Files.readAllLines(Checkout.file("test-fixtures/corpus/releases.tsv")).stream()
        .filter(row -> !row.isBlank() && !row.startsWith("#"))
        .map(row -> List.of(row.split("\\s+")))
        .map(words -> new Release(words.get(0), words.subList(1, words.size())))
        .toList();
  }

  /** The artifact's name and version, as in its jar's name. */
  String name() {
    return artifact.substring(artifact.indexOf(':') + 1).replace(':', '-');
  }

  List<SourceFile> sources() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Checkout.file("server/target/corpus"));
    Path jar = folder.resolve(name() + "-sources.jar");
    if (!Files.exists(jar)) {
      fetchInto(folder);
    }
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      return Fixture.sources(zip.getPath("/"), zip.getPath("/"));
    }
  }

  private void fetchInto(Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve(name() + ".log");
    String maven = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    Process process =
        new ProcessBuilder(
                maven,
                "-B",
                "-q",
                COPY,
                "-Dartifact=" + artifact + ":jar:sources",
                "-DoutputDirectory=" + folder)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = process.waitFor();
    assertThat(status).as("fetching %s:%n%s", artifact, Files.readString(log)).isZero();
  }
}
