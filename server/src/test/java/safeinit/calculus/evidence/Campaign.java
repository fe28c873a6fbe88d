package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import safeinit.finding.Finding;
import safeinit.fixtures.FreshCheck;

/** Tries the programs of a range of seeds, and counts what becomes of them. */
final class Campaign {
  private static final Map<String, Pattern> FEATURES =
      Map.of(
          "inheritance", Pattern.compile("override (def|val)"),
          "traits", Pattern.compile("(with|extends) T"),
          "inner classes", Pattern.compile("new C\\d+\\.this\\."),
          "local classes", Pattern.compile("class L|new [CT]\\d+ \\{"),
          "closures", Pattern.compile("\\) => "),
          "lazy vals", Pattern.compile("lazy val"),
          "mutation", Pattern.compile("\\.[fx]\\d+ = "),
          "arrays", Pattern.compile("Array\\["),
          "objects", Pattern.compile("object O"),
          "regions", Pattern.compile("region \\{"));

  final Map<String, Integer> counts = new TreeMap<>();
  final List<String> counterExamples = new ArrayList<>();

  /** Stops early once it has as many counter-examples as are wanted. */
  Campaign(long firstSeed, int programs, int wanted, Predicate<Finding> blindSpot) {
    FreshCheck.onDeepStack(
        () -> {
          for (int i = 0; i < programs && counterExamples.size() < wanted; i++) {
            attempt(Generator.generate(firstSeed + i), blindSpot);
          }
          return counts;
        });
  }

  private void attempt(Generator.Program program, Predicate<Finding> blindSpot) {
    count("programs");
    List<String> faults;
    try {
      Trial trial = new Trial(program, blindSpot);
      tally(trial);
      faults = trial.counterExamples;
    } catch (RuntimeException crash) {
      faults = List.of(crash + " at " + crash.getStackTrace()[0]);
    }
    if (!faults.isEmpty()) {
      counterExamples.add("seed " + program.seed() + ": " + faults + "\n" + program.text());
    }
  }

  private void tally(Trial trial) {
    count("run: " + trial.lazily.ending());
    for (String discipline : Trial.DISCIPLINES.keySet()) {
      count(discipline + (trial.accepting.contains(discipline) ? " accepts" : " rejects"));
    }
    if (trial.comparedEagerly) {
      count("compared with an eager run");
    }
    if (trial.comparedWithRegions) {
      count("compared with more regions");
    }
    FEATURES.forEach(
        (feature, sign) -> {
          if (trial.accepting.contains("default") && sign.matcher(trial.program.text()).find()) {
            count("accepted with " + feature);
          }
        });
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  static Stream<String> expectedCounts() {
    return Stream.of(
            FEATURES.keySet().stream().map("accepted with "::concat),
            Trial.DISCIPLINES.keySet().stream()
                .flatMap(name -> Stream.of(name + " accepts", name + " rejects")),
            Stream.of(
                "run: ends",
                "run: uninitialized-read",
                "compared with an eager run",
                "compared with more regions"))
        .flatMap(names -> names);
  }
}
