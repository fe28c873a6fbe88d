package safeinit.evaluation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import safeinit.core.Assumption;
import safeinit.core.Bodies;
import safeinit.core.Constant;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.syntax.Term;

/** Which fields construction has to assign. */
public final class Fields {
  private Fields() {}

  /** A constant is inlined, and a {@code var f: T = _} holds its value from the start. */
  public static boolean needsAssignment(Member member, Bodies bodies) {
    return member.isField() && !member.is(Member.Flag.UNSET) && bodies.constant(member).isEmpty();
  }

  /** Whether the field holds nothing until a framework assigns it, after construction. */
  public static boolean awaitsInjection(Member member, Bodies bodies) {
    // Frameworks assign by reflection, so `@Inject val x: T = null` works as well as a var.
    return member.is(Member.Flag.INJECTED)
        && member.isField()
        && !member.is(Member.Flag.PARAMETER)
        && (member.is(Member.Flag.UNSET) || startsAsDefault(member, bodies));
  }

  private static boolean startsAsDefault(Member field, Bodies bodies) {
    return bodies.of(field).main().body() instanceof Expr.Literal literal && isDefault(literal);
  }

  /** Whether it is a var whose initializer stores what it holds already: null, false or zero. */
  public static boolean repeatsDefault(Member field, Bodies bodies) {
    return field.kind() == Member.Kind.VAR
        && !field.unit().isCalculus()
        && startsAsDefault(field, bodies);
  }

  /** Whether it is null, false or a zero. */
  static boolean isDefault(Expr.Literal literal) {
    return (literal.text().matches("0*\\.0*") && literal.kind() != Term.Literal.Kind.STRING)
        || Constant.of(literal).filter(Constant::isDefault).isPresent();
  }

  /**
   * The path to an early read of the field, with the assumption that makes a harmless one count.
   */
  public static Trail readEarly(Trail before, Site read, Member field, Bodies bodies) {
    Trail trail = before.then(read, () -> "reads " + Phrases.quoted(field));
    if (isReadyFlag(field, read.member(), bodies)) {
      return trail.assuming(
          new Assumption(Assumption.Kind.FALSE_IS_UNEXPECTED, read, field.name()));
    }
    return repeatsDefault(field, bodies)
        ? trail.assuming(new Assumption(Assumption.Kind.DEFAULT_IS_UNEXPECTED, read, field.name()))
        : trail;
  }

  /**
   * An override that a parent calls too early often tests a flag of its own, as in {@code if ready
   * then …} with {@code val ready = true}.
   */
  private static boolean isReadyFlag(Member field, Member reader, Bodies bodies) {
    return reader.kind() == Member.Kind.METHOD
        && reader.is(Member.Flag.OVERRIDE)
        && reader.owner() == field.owner()
        && field.kind() == Member.Kind.VAL
        && !field.unit().isCalculus()
        && field.owner().members().named(field.name()).size() == 1
        && bodies.of(field).main().body() instanceof Expr.Literal literal
        && Constant.of(literal).filter(Constant.TRUE::equals).isPresent();
  }

  /** Those of the class and of its ancestors, the topmost first. */
  public static Set<Member> toAssign(ClassSymbol cls, Bodies bodies) {
    Set<Member> fields = new LinkedHashSet<>();
    List<ClassSymbol> order = cls.linearization();
    for (int i = order.size() - 1; i >= 0; i--) {
      for (Member member : order.get(i).declarations().members()) {
        if (needsAssignment(member, bodies)) {
          fields.add(member);
        }
      }
    }
    return fields;
  }
}
