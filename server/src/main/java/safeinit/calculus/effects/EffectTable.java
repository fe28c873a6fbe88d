package safeinit.calculus.effects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.Typing;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The effect table ℰ. A summary is made when it is first asked for (section 8.4.1). */
public final class EffectTable {
  /** A routine's summary in the thesis's notation. */
  public record Description(String effects, String potentials) {}

  /** A statement of a class's body, and the field that it initializes, if any. */
  record Stage(Set<Effect> effects, @Nullable Member field) {}

  /**
   * @param opening the effects of the arguments for the parents
   * @param outers the potentials for the outer of each parent
   */
  record Constructor(
      Set<Effect> opening, Map<ClassSymbol, Set<Potential>> outers, List<Stage> stages) {}

  private final Typing typing;
  private final Map<Routine, Summary> routines = new HashMap<>();
  private final Map<ClassSymbol, Constructor> constructors = new HashMap<>();

  public EffectTable(Typing typing) {
    this.typing = typing;
  }

  /** Empty for a member that has no code. */
  public Optional<Description> describe(Member member) {
    if (member.objectClass() != null || !Parts.codeOf(member.owner()).contains(member)) {
      return Optional.empty();
    }
    Summary summary = of(Routine.of(member));
    return Optional.of(
        new Description(Summary.text(summary.effects()), Summary.text(summary.potentials())));
  }

  Summary of(Routine routine) {
    return routines.computeIfAbsent(
        routine,
        unused ->
            new Inference(typing, typing.bodies().code(routine).home(), false).summarize(routine));
  }

  Constructor of(ClassSymbol cls) {
    return constructors.computeIfAbsent(cls, this::summarize);
  }

  /** T-CLASS. */
  private Constructor summarize(ClassSymbol cls) {
    Inference opening =
        new Inference(typing, cls, typing.parametersOf(cls).stream().anyMatch(Inference::isCold));
    Map<ClassSymbol, Set<Potential>> outers = new LinkedHashMap<>();
    for (Body.ParentCall.Known call : Parts.parentsOf(cls, typing.bodies())) {
      ClassSymbol parent = call.constructor().owner();
      outers.put(parent, opening.outerOf(call.site(), call.outer()));
      opening.pass(call.site(), parent, cls.isTrait() ? List.of() : call.arguments());
    }
    List<Stage> stages = new ArrayList<>();
    for (Expr statement : Parts.statementsOf(cls, typing.bodies())) {
      if (statement instanceof Expr.Initialize initialize) {
        stages.add(new Stage(of(Routine.of(initialize.field())).effects(), initialize.field()));
      } else {
        Inference inference = new Inference(typing, cls, false);
        inference.potentialsOf(statement);
        stages.add(new Stage(inference.effects, null));
      }
    }
    return new Constructor(opening.effects, outers, stages);
  }

  /** Φ<sub>init</sub>: all that the constructors of the class and of its ancestors do. */
  Summary construction(ClassSymbol cls) {
    Summary all = Summary.of(List.of());
    for (ClassSymbol ancestor : cls.linearization()) {
      all.effects().addAll(of(ancestor).opening());
      of(ancestor).stages().forEach(stage -> all.effects().addAll(stage.effects()));
    }
    return all;
  }
}
