package safeinit.calculus.modes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import safeinit.calculus.model.Coverage;
import safeinit.calculus.model.Violations;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.Substitution;
import safeinit.calculus.typing.Typing;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.finding.Finding;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Definition typing: T-CLASS, T-FIELD and T-METHOD, and the variance of overrides. */
public final class ModeChecker {
  private final Typing typing;
  private final Violations violations;

  private ModeChecker(Typing typing) {
    this.typing = typing;
    this.violations = new Violations(typing);
  }

  public static List<Finding> check(Typing typing) {
    List<Finding> uncovered = Coverage.beyondPlainClasses(typing, "modes");
    if (!uncovered.isEmpty()) {
      return uncovered;
    }
    ModeChecker checker = new ModeChecker(typing);
    typing.classes().forEach(checker::check);
    typing.substitutions().forEach(checker::check);
    return checker.violations.findings();
  }

  private void check(ClassSymbol cls) {
    for (Body.ParentCall.Known parent : Parts.parentsOf(cls, typing.bodies())) {
      rules(Mode.Plain.COLD).construct(parent.site(), parent.constructor(), parent.arguments());
    }
    Set<Member> assigned = new HashSet<>();
    for (ClassSymbol ancestor : cls.linearization()) {
      ancestor.declarations().members().stream()
          .filter(member -> member.is(Member.Flag.UNSET) || (member.isField() && ancestor != cls))
          .forEach(assigned::add);
    }
    for (Expr statement : Parts.statementsOf(cls, typing.bodies())) {
      // The object checker sees to it that a global object is used only as far as it is ready.
      ModeRules rules =
          rules(cls.isObject() ? Mode.Plain.HOT : new Mode.Partial(cls, Set.copyOf(assigned)));
      if (statement instanceof Expr.Initialize initialize) {
        rules.define(initialize.field());
        assigned.add(initialize.field());
      } else {
        rules.modeOf(statement);
      }
    }
    for (Member member : Parts.codeOf(cls)) {
      if (member.kind() == Member.Kind.METHOD) {
        rules(Mode.ofReceiver(typing.of(member))).define(member);
      }
    }
  }

  private ModeRules rules(Mode self) {
    return new ModeRules(typing, violations, self);
  }

  private void check(Substitution substitution) {
    Declaration provided = substitution.provided();
    Declaration required = substitution.required();
    Mode given = Mode.ofReceiver(required);
    if (!given.conformsTo(Mode.ofReceiver(provided))) {
      violations.add(
          substitution,
          "it needs a "
              + Mode.ofReceiver(provided)
              + " object, but may be called on a "
              + given
              + " one",
          "Make it a `@" + given + " def`.");
    }
    for (int i = 0; i < required.parameters().size(); i++) {
      Mode passed = Mode.of(required.parameters().get(i));
      Declaration parameter = provided.parameters().get(i);
      if (!passed.conformsTo(Mode.of(parameter))) {
        violations.add(
            substitution,
            "its `"
                + parameter.name()
                + "` is "
                + Mode.of(parameter)
                + ", but may be passed a "
                + passed
                + " value",
            "Annotate the parameter's type `@" + passed + "`.");
      }
    }
    if (!Mode.of(provided).conformsTo(Mode.of(required))) {
      violations.add(
          substitution,
          "it gives a "
              + Mode.of(provided)
              + " value where a "
              + Mode.of(required)
              + " one is promised",
          "Give both types the same mode.");
    }
  }
}
