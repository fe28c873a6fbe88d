package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;
import safeinit.symbols.ClassSymbol;

/** Whatever the text, lowering and checking come to an end without an internal fault. */
class AnalysisFuzzTest {
  @Test
  void everyMutantIsLoweredAndChecked() throws IOException {
    Mutator mutator = new Mutator();
    for (int round = 0; round < Mutator.rounds(1500); round++) {
      String text = mutator.anyText();
      for (int edits = mutator.random.nextInt(6); edits > 0; edits--) {
        text = mutator.mutate(text);
      }
      SourceFile file =
          new SourceFile(mutator.any(List.of("A.scala", "A.scala", "A.sc", "A.sinit")), text);
      Settings settings = Settings.DEFAULT.withStrict(mutator.random.nextBoolean());
      List<Finding> findings =
          FreshCheck.ask(List.of(file), settings, analysis -> lowerAndCheck(analysis, file));
      assertThat(findings)
          .as(text)
          .filteredOn(finding -> finding.rule() == Rule.INCOMPLETE)
          .extracting(Finding::problem)
          .isEmpty();
    }
  }

  private static List<Finding> lowerAndCheck(Analysis analysis, SourceFile file) {
    Project project = analysis.projectOf(file.path());
    try {
      for (ClassSymbol cls : project.inventory().classesIn(project.unit(file.path()))) {
        cls.declarations().constructors().forEach(project.bodies()::of);
        cls.declarations().members().forEach(project.bodies()::of);
      }
    } catch (RuntimeException e) {
      throw new AssertionError("failed on:\n" + file.text(), e);
    }
    return analysis.findingsIn(file.path());
  }
}
