package safeinit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Drives the real server over LSP, beside a warm peer. docs/performance.md describes the method.
 */
class EditorBenchmark {
  private static final int ROUNDS = 25;
  private static final int WARM_UP = 5;
  private static final int SOAK = Integer.getInteger("edits", 10_000);

  /** Text to insert after an anchor; {@code #} stands for the number of the round. */
  private record Edit(String kind, String anchor, String text) {
    String textFor(int round) {
      return text.replace("#", Integer.toString(round));
    }
  }

  private static final String TYPER = "typer/Typer.scala";
  private static final String TYPES = "core/Types.scala";
  private static final String IN_TYPER =
      "  def typedIdent(tree: untpd.Ident, pt: Type)(using Context): Tree =\n";
  private static final String IN_POSITIONED = "  private var mySource: SourceFile = src\n";
  private static final String IN_TYPES =
      "    final def hasClassSymbol(cls: Symbol)(using Context): Boolean = ";

  private static final Map<String, List<Edit>> EDITS =
      Map.of(
          TYPER,
          List.of(
              new Edit("in a method body", IN_TYPER, "    println(#)\n"),
              new Edit(
                  "in a field initializer",
                  "  private var unimported: Set[Symbol] = Set()",
                  ".take(#)"),
              new Edit(
                  "adding a member",
                  "  private var unimported: Set[Symbol] = Set()\n",
                  "  val added# = #\n"),
              new Edit("half-typed text", IN_TYPER, "    val half# = tree.name.(\n")),
          TYPES,
          List.of(
              new Edit("in a method body", IN_TYPES, "# > 0 && "),
              new Edit(
                  "in a field initializer",
                  "    private var lastSymbol: Symbol | Null = ",
                  "if # > 0 then null else "),
              new Edit(
                  "adding a member",
                  "    private var lastSymbol: Symbol | Null = null\n",
                  "    val added# = #\n"),
              new Edit("half-typed text", IN_TYPES, "cls.(# && ")));

  private interface Action {
    void run() throws IOException;
  }

  @Test
  void answersEdits() throws IOException, InterruptedException {
    Workload.COMPILER.unpack();
    Processes.output(Processes.safeinit("--version")); // Builds the jar, if need be.
    Map<String, Double> peer = new HashMap<>();
    for (String name : Boolean.getBoolean("alone") ? List.<String>of() : List.of(TYPER, TYPES)) {
      peer.put(name, warmPeerMilliseconds(file(name)));
    }
    long start = System.nanoTime();
    try (ServerProcess server = new ServerProcess(Workload.COMPILER.folder())) {
      OpenFile typer = new OpenFile(server, file(TYPER));
      assertThat(typer.awaitDiagnostics()).as("files before the opened one").isZero();
      System.out.printf("The opened file: %.0f ms after the start%n", millisecondsSince(start));
      server.awaitReady();
      System.out.printf(
          "The workspace: %.0f ms, %.0f MB live%n",
          millisecondsSince(start), server.liveMegabytes());
      System.out.println("| File | Edit | Median | 95th percentile | Compiler | Ratios |");
      time(server, typer, TYPER, peer.getOrDefault(TYPER, Double.NaN));
      time(server, new OpenFile(server, file(TYPES)), TYPES, peer.getOrDefault(TYPES, Double.NaN));
      timeRequests(server, typer);
      soak(server, typer);
    }
  }

  private static void time(ServerProcess server, OpenFile open, String name, double peer)
      throws IOException {
    for (Edit edit : EDITS.get(name)) {
      List<Double> times = new ArrayList<>();
      int offset = open.after(edit.anchor());
      for (int round = 0; round < WARM_UP + ROUNDS; round++) {
        String text = edit.textFor(round);
        for (Action change :
            List.<Action>of(() -> open.insert(offset, text), () -> open.undo(offset, text))) {
          times.add(milliseconds(change, open::awaitDiagnostics));
          server.awaitReady();
        }
      }
      List<Double> measured = times.subList(2 * WARM_UP, times.size());
      double median = percentile(measured, 50);
      double slow = percentile(measured, 95);
      System.out.printf(
          "| %s | %s | %.0f ms | %.0f ms | %.0f ms | %.0f, %.0f |%n",
          name, edit.kind(), median, slow, peer, peer / median, peer / slow);
    }
  }

  /** Every tree class inherits from {@code Positioned}, so an edit there reaches far. */
  private static void timeRequests(ServerProcess server, OpenFile typer) throws IOException {
    OpenFile positioned = new OpenFile(server, file("ast/Positioned.scala"));
    OpenFile contexts = new OpenFile(server, file("core/Contexts.scala"));
    int field = positioned.after(IN_POSITIONED);
    int warning = contexts.after("val NoCon");
    Map<String, Action> requests = new LinkedHashMap<>();
    requests.put("a hover", () -> positioned.hover(field - 2));
    requests.put("a list of fixes", () -> assertThat(contexts.listFixes(warning)).isPositive());
    requests.put("the rest of the workspace", server::awaitReady);
    System.out.println("| Edit | Wait for | Median | 95th percentile |");
    for (Map.Entry<String, Action> request : requests.entrySet()) {
      timeAfterEdit(
          server, typer, new Edit("a method of Typer", IN_TYPER, "    println(#)\n"), request);
      timeAfterEdit(
          server,
          positioned,
          new Edit("a new field in Positioned", IN_POSITIONED, "  val added# = 1\n"),
          request);
    }
  }

  /** The request is sent as soon as the edited file has its diagnostics. */
  private static void timeAfterEdit(
      ServerProcess server, OpenFile edited, Edit edit, Map.Entry<String, Action> request)
      throws IOException {
    List<Double> times = new ArrayList<>();
    int offset = edited.after(edit.anchor());
    for (int round = 0; round < ROUNDS / 2; round++) {
      String text = edit.textFor(round);
      for (Action change :
          List.<Action>of(() -> edited.insert(offset, text), () -> edited.undo(offset, text))) {
        change.run();
        edited.awaitDiagnostics();
        times.add(milliseconds(request.getValue()));
        // The end of the pass may have been read over, so another is started.
        edited.insert(0, "");
        edited.awaitDiagnostics();
        server.awaitReady();
      }
    }
    System.out.printf(
        "| %s | %s | %.0f ms | %.0f ms |%n",
        edit.kind(), request.getKey(), percentile(times, 50), percentile(times, 95));
  }

  private static void soak(ServerProcess server, OpenFile typer)
      throws IOException, InterruptedException {
    List<Edit> edits = EDITS.get(TYPER);
    for (int done = 0; done <= SOAK; done += 2) {
      Edit edit = edits.get(done / 2 % edits.size());
      String text = edit.textFor(done);
      typer.insert(typer.after(edit.anchor()), text);
      typer.awaitDiagnostics();
      typer.undo(typer.after(edit.anchor()), text);
      typer.awaitDiagnostics();
      if (done % (SOAK / 5) == 0) {
        server.awaitReady();
        System.out.printf("After %d edits: %.0f MB live%n", done, server.liveMegabytes());
      }
    }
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
      List<Double> times = new ArrayList<>();
      String question = String.join("\t", Workload.COMPILER.peerArguments(List.of(file))) + "\n";
      for (int run = 0; run < 15; run++) {
        long start = System.nanoTime();
        loop.outputWriter(UTF_8).append(question).flush();
        List<String> messages =
            loop.inputReader(UTF_8).lines().takeWhile(line -> !line.isEmpty()).toList();
        times.add(millisecondsSince(start));
        assertThat(messages).noneMatch(message -> message.startsWith(Verdict.ERROR));
      }
      return percentile(times.subList(10, times.size()), 50);
    } finally {
      loop.destroyForcibly();
    }
  }

  private static Path file(String name) throws IOException {
    return Workload.COMPILER.folder().resolve("dotty/tools/dotc").resolve(name);
  }

  private static double milliseconds(Action... actions) throws IOException {
    long start = System.nanoTime();
    for (Action action : actions) {
      action.run();
    }
    return millisecondsSince(start);
  }

  private static double millisecondsSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static double percentile(List<Double> values, int percent) {
    return values.stream().sorted().toList().get((values.size() - 1) * percent / 100);
  }
}
