package safeinit.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;
import safeinit.workspace.Settings;

class ExplanationTest {
  private static final String OPENING =
      """
      <!-- Generated from server/src/main/resources/safeinit/finding/rules by
           mvn -Dquick -Dupdate -Dtest=ExplanationTest test -->

      # Rules

      `safeinit explain RULE` prints the same texts. [The command line](command-line.md) tells how to
      change a rule's severity and how to suppress a finding.

      | Rule | Meaning | Default | `--strict` |
      |---|---|---|---|
      """;

  @ParameterizedTest
  @EnumSource
  void opensWithOneSentenceAndGivesAFix(Rule rule) {
    Explanation explanation = Explanation.of(rule);
    assertThat(explanation.markdown())
        .startsWith(explanation.summary() + "\n\n")
        .contains("To fix it");
    assertThat(explanation.summary()).endsWith(".");
  }

  @ParameterizedTest
  @EnumSource(mode = EXCLUDE, names = "INCOMPLETE")
  void theExampleBreaksItsRuleAndNoOther(Rule rule) {
    String example = Explanation.of(rule).markdown().split("```(scala)?\n", -1)[1];
    String name = rule.usualSeverity() == Severity.ERROR ? "Example.sinit" : "Example.scala";
    List<SourceFile> program = List.of(new SourceFile(name, example));
    assertThat(FreshCheck.of(program, Settings.DEFAULT.withStrict(true)))
        .extracting(Finding::rule)
        .containsExactly(rule);
  }

  @Test
  void theManualsPageIsCurrent() throws IOException {
    SourceFile scala = new SourceFile("A.scala", "");
    StringBuilder table = new StringBuilder();
    StringBuilder sections = new StringBuilder();
    for (Rule rule : Rule.values()) {
      Explanation explanation = Explanation.of(rule);
      table.append(
          "| [`%s`](#%1$s) | %s | %s | %s |\n"
              .formatted(
                  rule.id(),
                  explanation.summary(),
                  Settings.DEFAULT.severityOf(rule, scala).id(),
                  Settings.DEFAULT.withStrict(true).severityOf(rule, scala).id()));
      sections.append("\n## ").append(rule.id()).append("\n\n").append(explanation.markdown());
    }
    Checkout.assertRecorded(Checkout.file("docs/rules.md"), OPENING + table + sections);
  }
}
