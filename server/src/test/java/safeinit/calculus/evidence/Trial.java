package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import safeinit.calculus.Model;
import safeinit.calculus.interpreter.Interpreter;
import safeinit.calculus.interpreter.NullWatch;
import safeinit.calculus.interpreter.Stop;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;
import safeinit.workspace.Calculus;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/** One program, judged under every discipline and run in every way, against the properties. */
final class Trial {
  private static final String PATH = "generated.sinit";
  private static final long FUEL = 600;

  /** The default mode, {@code --strict}, and the three other models. */
  static final Map<String, Settings> DISCIPLINES = disciplines();

  /** What a run printed, and why it stopped if it did. */
  record Run(String printed, Optional<Stop> stop) {
    boolean stopped(Stop.Reason reason) {
      return stop.filter(found -> found.reason() == reason).isPresent();
    }

    String ending() {
      return stop.map(found -> found.reason().id()).orElse("ends");
    }

    boolean agreesWith(Run other) {
      return printed.equals(other.printed) && ending().equals(other.ending());
    }
  }

  final Generator.Program program;
  final Set<String> accepting = new LinkedHashSet<>();
  final List<String> counterExamples = new ArrayList<>();
  final Run lazily;
  final boolean comparedWithRegions;
  boolean comparedEagerly;

  /** A finding that {@code blindSpot} holds for is dropped, as if its check were not there. */
  Trial(Generator.Program program, Predicate<Finding> blindSpot) {
    this.program = program;
    Analysis analysis = analyse(program.text());
    Calculus calculus = typed(analysis);
    Map<String, SourceFile> files = analysis.snapshot().files();
    lazily = run(calculus, false);
    Run eagerly = run(calculus, true);
    DISCIPLINES.forEach(
        (name, settings) -> {
          analysis.moveTo(new Snapshot(files, settings));
          List<Finding> findings = analysis.findingsIn(PATH);
          findings.stream()
              .filter(finding -> finding.rule() == Rule.INCOMPLETE)
              .forEach(finding -> counterExamples.add(name + ": " + finding.problem()));
          if (findings.stream().allMatch(blindSpot)) {
            accepting.add(name);
            checkPromise(name, calculus, eagerly);
          }
        });
    comparedWithRegions = program.seed() % 4 == 0 && !program.regioned().equals(program.text());
    if (comparedWithRegions && !run(typed(analyse(program.regioned())), false).agreesWith(lazily)) {
      counterExamples.add("regions change the run of\n" + program.regioned());
    }
  }

  /** A lazy run alone. */
  static Run run(String text) {
    return run(typed(analyse(text)), false, Interpreter.USUAL_FUEL / 100);
  }

  static boolean breaks(String text, Rule rule) {
    return analyse(text).findingsIn(PATH).stream().anyMatch(finding -> finding.rule() == rule);
  }

  private void checkPromise(String discipline, Calculus calculus, Run eagerly) {
    if (discipline.equals(Model.FREEDOM.id())) {
      NullWatch.breaches(calculus.typing(), FUEL)
          .forEach(breach -> counterExamples.add(discipline + " accepts, but " + breach));
      return;
    }
    for (Run run : List.of(lazily, eagerly)) {
      if (run.stopped(Stop.Reason.UNINITIALIZED_READ)) {
        counterExamples.add(
            discipline + " accepts, but a run is stuck at " + run.stop().orElseThrow().location());
        return;
      }
    }
    boolean initializersEnd =
        eagerly.stop().map(stop -> stop.trace().get(0).text().equals("calls `main`")).orElse(true);
    if (program.silent()
        && initializersEnd
        && !lazily.stopped(Stop.Reason.OUT_OF_FUEL)
        && !eagerly.stopped(Stop.Reason.OUT_OF_FUEL)) {
      comparedEagerly = true;
      if (!lazily.agreesWith(eagerly)) {
        counterExamples.add(discipline + " accepts, but the eager run differs");
      }
    }
  }

  private static Analysis analyse(String text) {
    Analysis analysis = new Analysis(() -> false);
    analysis.moveTo(new Snapshot(Map.of(PATH, new SourceFile(PATH, text)), Settings.DEFAULT));
    return analysis;
  }

  private static Calculus typed(Analysis analysis) {
    Calculus calculus = analysis.projectOf(PATH).calculus();
    if (!calculus.typing().isWellTyped()) {
      Finding error = analysis.findingsIn(PATH).get(0);
      throw new IllegalArgumentException(error.location() + ": " + error.message());
    }
    return calculus;
  }

  private static Run run(Calculus calculus, boolean eager) {
    return run(calculus, eager, FUEL);
  }

  private static Run run(Calculus calculus, boolean eager, long fuel) {
    StringBuilder printed = new StringBuilder();
    Optional<Stop> stop = calculus.run(eager, fuel, printed::append);
    return new Run(printed.toString(), stop);
  }

  private static Map<String, Settings> disciplines() {
    Map<String, Settings> all = new LinkedHashMap<>();
    all.put("default", Settings.DEFAULT);
    all.put("strict", Settings.DEFAULT.withStrict(true));
    for (Model model : EnumSet.complementOf(EnumSet.of(Model.ABSTRACT))) {
      all.put(model.id(), Settings.DEFAULT.withModel(model));
    }
    return all;
  }
}
