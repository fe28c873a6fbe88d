package safeinit.benchmark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Folder;
import safeinit.fixtures.Maven;
import safeinit.source.SourceFile;

/**
 * Counts how many of the faults that the peer finds in mutated releases get a warning from
 * safeinit. docs/accuracy.md describes the method.
 */
class RecallBenchmark {
  private static final double TARGET = 0.95;

  private record Trial(Subject subject, Mutation.Kind kind, boolean found) {}

  @Test
  void warnsOfWhatThePeerFinds() throws InterruptedException, ExecutionException {
    FutureTask<List<Trial>> run = new FutureTask<>(RecallBenchmark::trials);
    new Thread(null, run, "recall", 1L << 30).start();
    List<Trial> trials = run.get();

    System.out.println(table(trials));
    assertThat(trials).isNotEmpty();
    assertThat((double) trials.stream().filter(Trial::found).count() / trials.size())
        .as("recall")
        .isGreaterThanOrEqualTo(TARGET);
  }

  private static List<Trial> trials() throws IOException, InterruptedException {
    List<Trial> trials = new ArrayList<>();
    try (WarmCompiler compiler =
        new WarmCompiler(Peer.LATEST, Checkout.file("server/target/verdicts"))) {
      Map<Subject, Judge> judges = new HashMap<>();
      for (Mutation.Kind kind : Mutation.Kind.values()) {
        for (Subject subject : Subject.all()) {
          List<SourceFile> sources = Maven.sources(subject.artifact());
          for (Variant variant :
              new Sampler(subject, kind, compiler).variants(new Mutations(sources))) {
            Judge judge = judges.computeIfAbsent(subject, unused -> new Judge(sources));
            trials.add(new Trial(subject, kind, judge(variant, subject, judge)));
          }
        }
      }
    }
    return trials;
  }

  /** A missed variant is left on disk, to be looked into. */
  private static boolean judge(Variant variant, Subject subject, Judge judge) throws IOException {
    Set<Verdict.Claim> ours = judge.newWarnings(variant);
    boolean found = Judge.agree(ours, variant.claims());
    System.out.println((found ? "found  " : "MISSED ") + subject.name() + " " + variant);
    if (!found) {
      String name = subject.name() + "-" + variant.mutation().name().span().start();
      Path copy =
          new Folder(Checkout.file("server/target/missed").resolve(name))
              .write(variant.original().path(), variant.file().text());
      System.out.println("       new warnings: " + ours + "; see " + copy);
    }
    return found;
  }

  private static String table(List<Trial> trials) {
    List<Mutation.Kind> kinds = List.of(Mutation.Kind.values());
    List<String> rows = new ArrayList<>();
    rows.add(
        kinds.stream().map(kind -> kind.title).collect(joining(" | ", "| Project | ", " | All |")));
    rows.add("|---".repeat(kinds.size() + 2) + "|");
    for (Subject subject : trials.stream().map(Trial::subject).distinct().toList()) {
      rows.add(
          row(
              subject.name(),
              trials.stream().filter(trial -> trial.subject.equals(subject)).toList()));
    }
    rows.add(row("All", trials));
    return String.join("\n", rows);
  }

  private static String row(String title, List<Trial> trials) {
    return Stream.of(Mutation.Kind.values())
        .map(kind -> score(trials.stream().filter(trial -> trial.kind == kind).toList()))
        .collect(joining(" | ", "| " + title + " | ", " | " + score(trials) + " |"));
  }

  private static String score(List<Trial> trials) {
    return trials.stream().filter(Trial::found).count() + " of " + trials.size();
  }
}
