package safeinit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import safeinit.fixtures.Maven;
import safeinit.source.SourceFile;

/** The peer in one long-lived JVM, which starts only when a verdict is not on disk yet. */
final class WarmCompiler implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 120;
  private static final String GAVE_UP = Verdict.ERROR + "the compiler crashed or did not end";

  private final Peer peer;
  private final Path folder;
  private @Nullable Process process;

  WarmCompiler(Peer peer, Path folder) throws IOException {
    this.peer = peer;
    this.folder = Files.createDirectories(folder);
  }

  /** Compiles one file of a project, and takes the others from the project's released jar. */
  Verdict check(Subject project, SourceFile file) throws IOException, InterruptedException {
    String question =
        String.join(
            "\n", peer.toString(), project.artifact(), project.flags().toString(), file.text());
    Path cached = folder.resolve(UUID.nameUUIDFromBytes(question.getBytes(UTF_8)) + ".txt");
    if (!Files.exists(cached)) {
      Path source = folder.resolve(Path.of(file.path()).getFileName());
      Files.writeString(source, file.text());
      String jars = Maven.classPath(project.artifact());
      List<String> messages = compile(peer.arguments(List.of(source), jars, project.flags()));
      Files.move(Files.write(source, messages), cached);
    }
    return new Verdict(Files.readAllLines(cached));
  }

  private List<String> compile(List<String> arguments) throws IOException, InterruptedException {
    if (process == null) {
      process =
          peer.jvm(CompilerLoop.class.getName(), List.of())
              .redirectError(folder.resolve("compiler.log").toFile())
              .start();
    }
    CompletableFuture<Void> watch =
        CompletableFuture.runAsync(
            process::destroyForcibly,
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS));
    Writer questions = process.outputWriter(UTF_8);
    questions.write(String.join("\t", arguments) + "\n");
    questions.flush();
    List<String> messages = new ArrayList<>();
    BufferedReader answers = process.inputReader(UTF_8);
    String line;
    while ((line = answers.readLine()) != null && !line.isEmpty()) {
      messages.add(line);
    }
    watch.cancel(false);
    if (line == null) {
      close();
      return List.of(GAVE_UP);
    }
    return messages;
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly();
      process = null;
    }
  }
}
