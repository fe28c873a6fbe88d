package safeinit.calculus.freedom;

import java.util.List;
import safeinit.calculus.model.Coverage;
import safeinit.calculus.model.Violations;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.Substitution;
import safeinit.calculus.typing.Typing;
import safeinit.core.Site;
import safeinit.finding.Finding;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Well-formed programs: WFCONS and WFMETH, and the variance of signatures. */
public final class FreedomChecker {
  private final Typing typing;
  private final Violations violations;

  private FreedomChecker(Typing typing) {
    this.typing = typing;
    this.violations = new Violations(typing);
  }

  public static List<Finding> check(Typing typing) {
    List<Finding> uncovered = Coverage.beyondPlainClasses(typing, "freedom");
    if (!uncovered.isEmpty()) {
      return uncovered;
    }
    FreedomChecker checker = new FreedomChecker(typing);
    typing.classes().forEach(checker::check);
    typing.substitutions().forEach(checker::check);
    return checker.violations.findings();
  }

  private void check(ClassSymbol cls) {
    checkConstructor(cls);
    for (Member member : Parts.codeOf(cls)) {
      if (member.kind() == Member.Kind.METHOD) {
        new FreedomRules(typing, violations, member, State.ofReceiver(typing.of(member))).method();
      }
    }
  }

  private void checkConstructor(ClassSymbol cls) {
    // The object checker sees to it that a global object is used only as far as it is ready.
    FreedomRules rules =
        new FreedomRules(
            typing, violations, cls.constructor(), cls.isObject() ? State.COMMITTED : State.FREE);
    Flow after = rules.constructor();
    for (Member member : cls.declarations().members()) {
      Declaration field = typing.of(member);
      Site site = Site.nameOf(member);
      if (field.isField()
          && !member.is(Member.Flag.PARAMETER)
          && State.ofType(field) == State.FREE) {
        violations.add(
            site,
            "A field cannot be free: it would still be when its value is committed.",
            "Make it an `@unclassified var`.");
      }
      if (member.is(Member.Flag.UNSET)
          && !field.type().isNullable()
          && (cls.isObject() || !after.isAssigned(member))) {
        violations.add(
            site,
            Phrases.quoted(member)
                + " is non-null, but "
                + (cls.isObject()
                    ? "any code may read it before the object assigns it."
                    : "some path through the constructor does not assign it."),
            "Give it a value, or the type `" + field.type().orNull() + "`.");
      }
    }
  }

  private void check(Substitution substitution) {
    Declaration provided = substitution.provided();
    Declaration required = substitution.required();
    if (required.isField()) {
      checkField(substitution, provided, required);
      return;
    }
    State given = State.ofReceiver(required);
    if (!provided.isField() && !given.conformsTo(State.ofReceiver(provided))) {
      violations.add(
          substitution,
          "it asks for a receiver that is "
              + State.ofReceiver(provided)
              + ", but may get one that is "
              + given,
          "Annotate both methods alike.");
    }
    for (int i = 0; i < required.parameters().size(); i++) {
      Declaration parameter = provided.parameters().get(i);
      Reference passed = Reference.of(required.parameters().get(i));
      if (!passed.conformsTo(Reference.of(parameter))) {
        violations.add(
            substitution,
            "its `"
                + parameter.name()
                + "` is "
                + Reference.of(parameter)
                + ", but may be passed what is "
                + passed,
            "Give both parameters the same type.");
      }
    }
    Reference result =
        provided.isField() ? Reference.read(provided, given) : Reference.of(provided);
    if (!result.conformsTo(Reference.of(required))) {
      violations.add(
          substitution,
          "what it gives is " + result + ", but must be " + Reference.of(required),
          "Give both the same type.");
    }
  }

  /** A field that can be written is invariant, and so are an array's elements. */
  private void checkField(Substitution substitution, Declaration provided, Declaration required) {
    Reference held = new Reference(State.ofField(provided), provided.type().isNullable());
    Reference promised = new Reference(State.ofField(required), required.type().isNullable());
    if (required.kind() == Declaration.Kind.VAR
        ? !held.equals(promised)
        : !held.conformsTo(promised)) {
      violations.add(
          substitution,
          "what one holds is " + held + ", and what the other holds is " + promised,
          "Declare both alike.");
    }
  }
}
