package safeinit.ide.fix;

import java.util.Optional;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.ide.Expressions;
import safeinit.ide.Nodes;
import safeinit.source.Span;
import safeinit.symbols.Member;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;
import safeinit.syntax.Arguments;

/** Makes a field a def, if computing it at every use gives the same. */
final class MakeDef {
  private MakeDef() {}

  static Optional<Plan> plan(Problem problem) {
    return problem
        .lateField()
        .filter(field -> canBeMethod(field) && isRepeatable(field, problem.project().bodies()))
        .filter(field -> Stability.isNotNeeded(field.member()))
        .flatMap(
            field ->
                Redeclaration.plan(
                    field, Redeclaration.DEF, MakeDef::mayOverride, problem.project()));
  }

  /** An abstract val that is mixed in later would need this member to be stable. */
  private static boolean mayOverride(Member other) {
    return other.kind() == Member.Kind.METHOD || !other.is(Member.Flag.ABSTRACT);
  }

  /** An annotation may be meant for a field, and an implicit method needs its type written. */
  private static boolean canBeMethod(Field field) {
    Member member = field.member();
    Lines lines = new Lines(field.file());
    Span span = field.tree().span();
    return field.isSingleName()
        && !lines.text(span.through(lines.below(span.end()))).contains("end val")
        && field.tree().modifiers().annotations().isEmpty()
        && !(member.is(Member.Flag.IMPLICIT) && member.is(Member.Flag.INFERRED));
  }

  /** A value without identity, made from other vals. By convention {@code f()} has an effect. */
  private static boolean isRepeatable(Field field, Bodies bodies) {
    Member member = field.member();
    return Subtyping.isPrimitive(member.type())
        && !member.type().equals(Type.UNIT)
        && Expressions.of(member, bodies).stream().allMatch(expr -> isSteady(expr, member))
        && Nodes.within(field.tree())
            .noneMatch(node -> node instanceof Arguments list && list.values().isEmpty());
  }

  private static boolean isSteady(Expr expr, Member field) {
    if (expr instanceof Expr.Call call) {
      return Expressions.memberOf(call)
          .map(used -> used.kind() == Member.Kind.VAL && used != field)
          .orElseGet(() -> isValue(call.receiver()));
    }
    if (expr instanceof Expr.LibraryCall call) {
      return call.owner().equals("StringContext");
    }
    return expr instanceof Expr.Literal
        || expr instanceof Expr.This
        || expr instanceof Expr.Global
        || expr instanceof Expr.Branch;
  }

  /** A library's method is trusted on numbers and strings, which cannot change. */
  private static boolean isValue(Expr receiver) {
    return Expressions.memberOf(receiver)
        .map(member -> Subtyping.isPrimitive(member.type()))
        .orElse(!(receiver instanceof Expr.This || receiver instanceof Expr.Global));
  }
}
