package safeinit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static safeinit.benchmark.Timings.millisecondsSince;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import safeinit.benchmark.Timings.Action;

/**
 * Drives the real server over LSP, beside a warm peer. docs/performance.md describes the method.
 */
class EditorBenchmark {
  private static final int ROUNDS = 25;
  private static final int WARM_UP = 5;
  private static final int SOAK = Integer.getInteger("edits", 10_000);
  private static final String CONTEXTS = "core/Contexts.scala";

  private final Map<String, OpenFile> open = new HashMap<>();
  private final Map<String, Double> peer = new HashMap<>();
  private ServerProcess server;

  @Test
  void answersEdits() throws IOException, InterruptedException {
    Workload.COMPILER.unpack();
    Processes.output(Processes.safeinit("--version")); // Builds the jar, if need be.
    for (String name : List.of(Edit.TYPER, Edit.TYPES)) {
      peer.put(name, Boolean.getBoolean("alone") ? Double.NaN : warmPeerMilliseconds(path(name)));
    }
    long start = System.nanoTime();
    try (ServerProcess started = new ServerProcess(Workload.COMPILER.folder())) {
      server = started;
      timeFirstCheck(start);
      System.out.println("| File | Edit | Median | 95th percentile | Compiler | Ratios |");
      for (Edit edit : Stream.concat(Edit.IN_TYPER.stream(), Edit.IN_TYPES.stream()).toList()) {
        time(edit);
      }
      timeRequests();
      soak();
    }
  }

  private void timeFirstCheck(long start) throws IOException, InterruptedException {
    OpenFile typer = file(Edit.TYPER);
    System.out.printf("The opened file: %.0f ms after the start%n", millisecondsSince(start));
    Timings hovers = new Timings();
    int field = typer.after("  private var unimp");
    for (int round = 0; round < ROUNDS; round++) {
      hovers.time(() -> assertThat(typer.hover(field)).contains("Hot"));
    }
    System.out.println("A hover during the first check: " + hovers);
    server.awaitReady();
    System.out.printf(
        "The workspace: %.0f ms, %.0f MB live%n", millisecondsSince(start), server.liveMegabytes());
  }

  private void time(Edit edit) throws IOException {
    OpenFile edited = file(edit.file());
    server.awaitReady();
    Timings times = new Timings();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      if (round == WARM_UP) {
        times.restart();
      }
      for (Action change : edited.toAndFro(edit, round)) {
        times.time(change, edited::awaitDiagnostics);
        server.awaitReady();
      }
    }
    double compiler = peer.get(edit.file());
    System.out.printf(
        "| %s | %s | %s | %.0f ms | %.0f, %.0f |%n",
        edit.file(),
        edit.kind(),
        times,
        compiler,
        compiler / times.median(),
        compiler / times.percentile(95));
  }

  private void timeRequests() throws IOException {
    OpenFile positioned = file(Edit.POSITIONED);
    server.awaitReady();
    OpenFile contexts = file(CONTEXTS);
    OpenFile typer = file(Edit.TYPER);
    int field = positioned.after(Edit.FIELD_OF_POSITIONED) - 2;
    int warning = contexts.after("val NoCon");
    Map<String, Action> requests = new LinkedHashMap<>();
    requests.put("a hover", () -> assertThat(positioned.hover(field)).contains("NoSource"));
    requests.put("one fix", () -> assertThat(contexts.listFixes(warning, 0)).isOne());
    requests.put("the rest of the workspace", server::awaitReady);
    System.out.println("| File | Edit | Wait for | Median | 95th percentile |");
    for (Edit edit : Edit.BEFORE_REQUESTS) {
      for (Map.Entry<String, Action> request : requests.entrySet()) {
        timeAfter(edit, 2, request.getKey(), request.getValue());
      }
    }
    int read = typer.after(Edit.EARLY_READ.anchor());
    timeAfter(
        Edit.EARLY_READ,
        1,
        "four fixes",
        () -> assertThat(typer.listFixes(read, "  val early = l".length())).isEqualTo(4));
  }

  /**
   * The request is sent as soon as the edited file has its diagnostics: after the edit, and if
   * there are two {@code changes}, after its undoing too.
   */
  private void timeAfter(Edit edit, int changes, String name, Action request) throws IOException {
    OpenFile edited = file(edit.file());
    server.awaitReady();
    Timings times = new Timings();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      if (round == WARM_UP) {
        times.restart();
      }
      List<Action> both = edited.toAndFro(edit, round);
      for (Action change : both) {
        change.run();
        assertThat(edited.awaitDiagnostics()).as("files before the edited one").isZero();
        if (both.indexOf(change) < changes) {
          times.time(request);
        }
        server.awaitReady();
      }
    }
    System.out.printf("| %s | %s | %s | %s |%n", edit.file(), edit.kind(), name, times);
  }

  private void soak() throws IOException, InterruptedException {
    OpenFile typer = file(Edit.TYPER);
    for (int done = 0; done <= SOAK; done += 2) {
      for (Action change : typer.toAndFro(Edit.IN_TYPER.get(done / 2 % 4), done)) {
        change.run();
        typer.awaitDiagnostics();
      }
      if (done % (SOAK / 5) == 0) {
        server.awaitReady();
        System.out.printf("After %d edits: %.0f MB live%n", done, server.liveMegabytes());
      }
    }
  }

  private OpenFile file(String name) throws IOException {
    if (!open.containsKey(name)) {
      open.put(name, new OpenFile(server, path(name)));
      assertThat(open.get(name).awaitDiagnostics()).as("files before the opened one").isZero();
    }
    return open.get(name);
  }

  /** The median of the last runs in one JVM, after those that warm it up. */
  private static double warmPeerMilliseconds(Path file) throws IOException, InterruptedException {
    Process loop =
        Workload.COMPILER
            .peer()
            .jvm(CompilerLoop.class.getName(), List.of())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Timings times = new Timings();
      String question = String.join("\t", Workload.COMPILER.peerArguments(List.of(file))) + "\n";
      for (int run = 0; run < 15; run++) {
        if (run == 10) {
          times.restart();
        }
        times.time(
            () -> loop.outputWriter(UTF_8).append(question).flush(),
            () ->
                assertThat(loop.inputReader(UTF_8).lines().takeWhile(line -> !line.isEmpty()))
                    .noneMatch(message -> message.startsWith(Verdict.ERROR)));
      }
      return times.median();
    } finally {
      loop.destroyForcibly();
    }
  }

  private static Path path(String name) throws IOException {
    return Workload.COMPILER.folder().resolve("dotty/tools/dotc").resolve(name);
  }
}
