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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import safeinit.benchmark.Timings.Action;

/**
 * Drives the real server over LSP, beside a warm peer. docs/performance.md describes the method and
 * the properties.
 */
class EditorBenchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 20);
  private static final int WARM_UP = 4;
  private static final int PEER_MINUTES = 3;
  private static final int SOAK = Integer.getInteger("edits", 5_000);
  private static final Pattern ONLY = Pattern.compile(System.getProperty("only", ""));
  private static final String CONTEXTS = "core/Contexts.scala";

  private final Map<String, OpenFile> open = new HashMap<>();
  private final Map<String, Double> peer = new HashMap<>();
  private EditorWorkload workload;
  private ServerProcess server;

  static Stream<EditorWorkload> workloads() {
    return Stream.of(EditorWorkload.COMPILER, EditorWorkload.ZIO_HTTP)
        .filter(one -> one.name().equals(System.getProperty("workspace", one.name())));
  }

  @ParameterizedTest
  @MethodSource("workloads")
  void answersEdits(EditorWorkload chosen) throws IOException, InterruptedException {
    workload = chosen;
    Path folder = workload.unpack();
    if (System.getProperty("launcher") == null) {
      Processes.output(Processes.safeinit("--version")); // Builds the jar, if need be.
    }
    List<Edit> edits =
        workload.edits().stream()
            .filter(edit -> isChosen(edit.file() + ": " + edit.kind()))
            .toList();
    for (String name : edits.stream().map(Edit::file).distinct().toList()) {
      peer.put(
          name,
          Boolean.getBoolean("alone") ? Double.NaN : warmPeerMilliseconds(workload.path(name)));
    }
    System.out.println(workload.sources().name());
    long start = System.nanoTime();
    try (ServerProcess started = new ServerProcess(folder)) {
      server = started;
      timeFirstCheck(start);
      System.out.println(
          "| File | Edit | Median | 95th percentile | Compiler | Ratio to the 95th | All files: median | All files: 95th |");
      for (Edit edit : edits) {
        time(edit);
      }
      System.out.printf("After these edits: %.0f MB live%n", server.liveMegabytes());
      if (isChosen("fixes")) {
        timeFixes();
      }
      if (workload.equals(EditorWorkload.COMPILER) && isChosen("requests")) {
        timeRequests();
      }
      if (workload.equals(EditorWorkload.COMPILER) && isChosen("memory")) {
        soak();
      }
    }
  }

  private static boolean isChosen(String part) {
    return ONLY.matcher(part).find();
  }

  private void timeFirstCheck(long start) throws IOException, InterruptedException {
    OpenFile first = file(workload.edits().get(0).file());
    System.out.printf("The opened file: %.0f ms after the start%n", millisecondsSince(start));
    if (workload.equals(EditorWorkload.COMPILER)) {
      Timings hovers = new Timings();
      int field = first.after("  private var unimp");
      for (int round = 0; round < ROUNDS; round++) {
        hovers.time(() -> assertThat(first.hover(field)).contains("Hot"));
      }
      System.out.println("A hover during the first check: " + hovers);
    }
    server.awaitReady();
    System.out.printf(
        "The workspace: %.0f ms, %.0f MB live%n", millisecondsSince(start), server.liveMegabytes());
  }

  /** Times the first diagnostics of the edited file, and the end of the check of all files. */
  private void time(Edit edit) throws IOException {
    OpenFile edited = file(edit.file());
    List<Action> standing =
        edit.standing().map(other -> edited.toAndFro(other, 0)).orElse(List.of());
    if (!standing.isEmpty()) {
      standing.get(0).run();
      edited.awaitDiagnostics();
    }
    server.awaitReady();
    Timings first = new Timings();
    Timings all = new Timings();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      if (round == WARM_UP) {
        first.restart();
        all.restart();
      }
      for (Action change : edited.toAndFro(edit, round)) {
        all.time(() -> first.time(change, edited::awaitDiagnostics), server::awaitReady);
      }
    }
    if (!standing.isEmpty()) {
      standing.get(1).run();
      edited.awaitDiagnostics();
    }
    double compiler = peer.get(edit.file());
    System.out.printf(
        "| %s | %s | %s | %.0f ms | %.0f | %s |%n",
        edit.file(), edit.kind(), first, compiler, compiler / first.percentile(95), all);
  }

  private void timeFixes() throws IOException {
    Edit edit = workload.earlyRead();
    OpenFile edited = file(edit.file());
    int line = edited.after(edit.anchor());
    int column = edit.text().indexOf("late") + 1;
    System.out.println("| File | Edit | Wait for | Median | 95th percentile |");
    Action list = () -> assertThat(edited.listFixes(line, column)).hasSize(4);
    timeAfter(
        edit, 1, "the list of four fixes, once the check has ended", server::awaitReady, list);
    timeAfter(edit, 1, "that list, straight after the edit", list);
    timeAfter(
        edit,
        1,
        "that list, and the proof of the first",
        () ->
            assertThat(
                    server
                        .request("codeAction/resolve", edited.listFixes(line, column).get(0))
                        .getAsJsonObject("result")
                        .keySet())
                .contains("edit"));
  }

  private void timeRequests() throws IOException {
    OpenFile positioned = file(Edit.POSITIONED);
    server.awaitReady();
    OpenFile contexts = file(CONTEXTS);
    int field = positioned.after(Edit.FIELD_OF_POSITIONED) - 2;
    int warning = contexts.after("val NoCon");
    Map<String, Action> requests = new LinkedHashMap<>();
    requests.put("a hover", () -> assertThat(positioned.hover(field)).contains("NoSource"));
    requests.put("one fix", () -> assertThat(contexts.listFixes(warning, 0)).hasSize(1));
    requests.put("the rest of the workspace", server::awaitReady);
    System.out.println("| File | Edit | Wait for | Median | 95th percentile |");
    for (Edit edit : Edit.BEFORE_REQUESTS) {
      for (Map.Entry<String, Action> request : requests.entrySet()) {
        timeAfter(edit, 2, request.getKey(), request.getValue());
      }
    }
  }

  /**
   * The request is sent as soon as the edited file has its diagnostics: after the edit, and if
   * there are two {@code changes}, after its undoing too.
   */
  private void timeAfter(Edit edit, int changes, String name, Action request) throws IOException {
    timeAfter(edit, changes, name, () -> {}, request);
  }

  private void timeAfter(Edit edit, int changes, String name, Action untimed, Action request)
      throws IOException {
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
          untimed.run();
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
      open.put(name, new OpenFile(server, workload.path(name)));
      assertThat(open.get(name).awaitDiagnostics()).as("files before the opened one").isZero();
    }
    return open.get(name);
  }

  /** The median of the last runs in one JVM, after those that warm it up. */
  private double warmPeerMilliseconds(Path file) throws IOException, InterruptedException {
    Process loop =
        workload
            .sources()
            .peer()
            .jvm(CompilerLoop.class.getName(), List.of())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    CompletableFuture<Void> watch =
        CompletableFuture.runAsync(
            loop::destroyForcibly,
            CompletableFuture.delayedExecutor(PEER_MINUTES, TimeUnit.MINUTES));
    try {
      Timings times = new Timings();
      String question = String.join("\t", workload.sources().peerArguments(List.of(file))) + "\n";
      for (int run = 0; run < 15 && !watch.isDone(); run++) {
        if (run == 10) {
          times.restart();
        }
        times.time(
            () -> loop.outputWriter(UTF_8).append(question).flush(),
            () ->
                assertThat(loop.inputReader(UTF_8).lines().takeWhile(line -> !line.isEmpty()))
                    .noneMatch(message -> message.startsWith(Verdict.ERROR)));
      }
      if (!watch.cancel(false)) {
        System.out.printf("The compiler was stopped after %d minutes on %s%n", PEER_MINUTES, file);
        return Double.NaN;
      }
      return times.median();
    } finally {
      watch.cancel(false);
      loop.destroyForcibly();
    }
  }
}
