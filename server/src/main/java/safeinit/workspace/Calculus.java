package safeinit.workspace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import safeinit.calculus.EntryPoint;
import safeinit.calculus.Model;
import safeinit.calculus.ModelDirective;
import safeinit.calculus.interpreter.Interpreter;
import safeinit.calculus.interpreter.Stop;
import safeinit.calculus.typing.Typing;
import safeinit.finding.Fault;
import safeinit.finding.Finding;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.SourceUnit;

/** One version of a {@code .sinit} program: its types, its model's findings, and its runs. */
public final class Calculus {
  private final Project project;
  private final SourceUnit unit;
  private final Typing typing;
  private final ModelDirective directive;
  private final Settings settings;

  Calculus(Project project, SourceUnit unit, Typing typing, Settings settings) {
    this.project = project;
    this.unit = unit;
    this.typing = typing;
    this.directive = ModelDirective.of(unit.tree());
    this.settings = settings;
  }

  public Typing typing() {
    return typing;
  }

  /** The one that the settings choose, or else the file. */
  public Model model() {
    return settings.model().orElse(directive.model());
  }

  /** Why {@link #run} cannot be called on a well-typed program, if it cannot. */
  public Optional<String> lackOfMain() {
    List<Member> mains = EntryPoint.candidates(typing);
    if (mains.size() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        mains.isEmpty()
            ? "there is no `main` to run; add `object Main { def main(): Unit = … }`"
            : "there are " + mains.size() + " methods `main`, and none is in `object Main`");
  }

  /** With {@code eager}, all objects are initialized first, in the order of the static schedule. */
  public Optional<Stop> run(boolean eager, long fuel, Consumer<String> out) {
    List<ClassSymbol> first =
        eager
            ? project.checks().schedule().order(objects()).stream().flatMap(List::stream).toList()
            : List.of();
    Member main = EntryPoint.candidates(typing).get(0);
    return Interpreter.run(typing, new Interpreter.Plan(main, first, fuel), out);
  }

  /**
   * The errors of a program that is ill-typed, or else the model's. Those of the syntax come first
   * and alone, as text that is not read leaves names undefined.
   */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(directive.errors());
    if (typing.isWellTyped()) {
      model().violationsIn(typing).stream()
          .filter(found -> !Suppression.covers(unit.tree(), found.location().span(), found.rule()))
          .forEach(findings::add);
    } else if (unit.tree().errors().isEmpty()) {
      findings.addAll(typing.errors());
    }
    return findings.stream().map(this::withChosenSeverity).toList();
  }

  private Finding withChosenSeverity(Finding found) {
    return new Finding(
        found.rule(),
        settings.severityOf(found.rule(), found.location().file()),
        found.problem(),
        found.advice(),
        found.location(),
        found.trace(),
        found.related());
  }

  /**
   * The checkers' faults. Another model takes the class checker's place, not the object checker's.
   */
  List<Fault> faults() {
    Checks checks = project.checks();
    if (!typing.isWellTyped()) {
      return List.of();
    }
    if (model() == Model.ABSTRACT) {
      return checks.faultsIn(unit);
    }
    Map<Fault.Key, Fault> faults = new LinkedHashMap<>();
    for (ClassSymbol object : objects()) {
      Stream.concat(
              checks.objects().faultsOf(object).stream(),
              checks.schedule().cycleOf(object).stream())
          .forEach(fault -> faults.putIfAbsent(fault.key(), fault));
    }
    return List.copyOf(faults.values());
  }

  private List<ClassSymbol> objects() {
    return typing.classes().stream().filter(ClassSymbol::isGlobalObject).toList();
  }
}
