package safeinit.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import safeinit.evaluation.Containment;
import safeinit.finding.Fault;
import safeinit.finding.Finding;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.symbols.SourceUnit;
import safeinit.syntax.SyntaxTree;

/** Turns what is known of one file into its findings. */
record FileReport(SourceUnit unit, Project project, Locator locator, Settings settings) {

  static final Comparator<Finding> IN_ORDER =
      Comparator.<Finding>comparingInt(finding -> finding.location().span().start())
          .thenComparingInt(finding -> finding.location().span().end())
          .thenComparing(Finding::rule)
          .thenComparing(Finding::problem);

  List<Finding> findings() {
    return withSyntax(Containment.attempt(this::checked, this::stopped));
  }

  /** The findings that a Scala file would have if these were all its faults. */
  List<Finding> findingsOf(List<Fault> faults) {
    return withSyntax(new FaultFindings(locator, settings).of(faults, false));
  }

  private List<Finding> withSyntax(List<Finding> checked) {
    SyntaxTree tree = unit.tree();
    List<Finding> findings = new ArrayList<>();

    for (SyntaxTree.Problem error : tree.errors()) {
      findings.add(
          plain(error.limit() ? Rule.INCOMPLETE : Rule.SYNTAX, error.span(), error.message(), ""));
    }
    findings.addAll(checked);
    findings.removeIf(finding -> !settings.reports(finding.rule()));
    findings.sort(IN_ORDER);
    Set<List<Object>> said = new HashSet<>();
    findings.removeIf(
        finding ->
            !said.add(
                List.of(
                    tree.file().lines().lineOf(finding.location().span().start()),
                    finding.problem())));
    return List.copyOf(findings);
  }

  private List<Finding> checked() {
    return Stream.concat(
            unit.isCalculus() ? project.calculus().findings().stream() : Stream.empty(),
            new FaultFindings(locator, settings)
                .of(project.faultsIn(unit.path()), unit.isCalculus()).stream())
        .toList();
  }

  /** Nothing if the fault is a library's own or is suppressed, or its rule is off. */
  Optional<Finding> findingOf(Fault fault) {
    return new FaultFindings(locator, settings).of(fault);
  }

  private List<Finding> stopped(Throwable cause) {
    Fault.Wording wording = Phrases.stopped("this file", cause);
    return List.of(plain(Rule.INCOMPLETE, new Span(0, 0), wording.problem(), wording.advice()));
  }

  private Finding plain(Rule rule, Span span, String problem, String advice) {
    SourceFile file = unit.tree().file();
    return new Finding(
        rule,
        settings.severityOf(rule, file),
        problem,
        advice,
        new Location(file, span),
        List.of(),
        List.of());
  }
}
