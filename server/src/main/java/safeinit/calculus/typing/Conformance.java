package safeinit.calculus.typing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.StaticType.Basic;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.syntax.Modifier;

/** Subtyping: nominal among classes, and by members towards a structural type. */
final class Conformance {
  private record Goal(StaticType found, StaticType wanted) {}

  private final ClassTable table;
  private final Log log;

  /** A class may mention itself in its members, so a goal holds while it is being proved. */
  private final Set<Goal> assumed = new HashSet<>();

  Conformance(ClassTable table, Log log) {
    this.table = table;
    this.log = log;
  }

  void expect(Span span, StaticType found, StaticType wanted) {
    if (!conforms(found, wanted, span)) {
      log.error(span, "Expected `" + wanted + "`, but found `" + found + "`.", why(found, wanted));
    }
  }

  private String why(StaticType found, StaticType wanted) {
    if (wanted.nonNull() instanceof StaticType.Structural structural
        && found.nonNull() instanceof StaticType.Nominal) {
      for (Declaration required : structural.members()) {
        Declaration provided = table.member(found, required.name());
        if (provided == null || provided.has(Modifier.PRIVATE)) {
          return "It has no public member `" + required.name() + "`.";
        }
        if (!serves(provided, required, null)) {
          return "Its `" + provided + "` does not serve as `" + required + "`.";
        }
      }
    }
    return "";
  }

  /** With a span, the substitutions that it relies on are logged there. */
  boolean conforms(StaticType found, StaticType wanted, @Nullable Span span) {
    if (found == Basic.NULL) {
      return !wanted.isValue();
    }
    StaticType lower = found.nonNull();
    StaticType upper = wanted.nonNull();
    if (lower == Basic.UNKNOWN || upper == Basic.UNKNOWN || upper == Basic.ANY) {
      return true;
    }
    if (upper == Basic.ANY_REF) {
      return !lower.isValue() && lower != Basic.ANY;
    }
    if (upper instanceof StaticType.Nominal ancestor) {
      return lower instanceof StaticType.Nominal heir && heir.cls().derivesFrom(ancestor.cls());
    }
    if (upper instanceof StaticType.Array to) {
      return lower instanceof StaticType.Array from && serves(element(from), element(to), span);
    }
    return upper instanceof StaticType.Structural structural
        ? hasMembers(lower, structural, span)
        : lower == upper;
  }

  private static Declaration element(StaticType.Array array) {
    return Declaration.of("element", Declaration.Kind.VAR, array.element());
  }

  /** S-CLASS and S-STRUCT, with members compared by subtyping. */
  private boolean hasMembers(StaticType found, StaticType.Structural wanted, @Nullable Span span) {
    if (!(found instanceof StaticType.Nominal || found instanceof StaticType.Structural)) {
      return false;
    }
    Goal goal = new Goal(found, wanted);
    if (found.equals(wanted) || !assumed.add(goal)) {
      return true;
    }
    boolean holds = true;
    for (Declaration required : wanted.members()) {
      Declaration provided = table.member(found, required.name());
      holds &=
          provided != null && !provided.has(Modifier.PRIVATE) && serves(provided, required, span);
    }
    assumed.remove(goal);
    return holds;
  }

  /** Whether code that was written for {@code required} works with {@code provided}. */
  boolean serves(Declaration provided, Declaration required, @Nullable Span span) {
    List<Declaration> taken = provided.parameters();
    List<Declaration> passed = required.parameters();
    boolean holds =
        taken.size() == passed.size()
            && conforms(provided.type(), required.type(), span)
            && switch (required.kind()) {
              case METHOD -> true;
              case VAL, LAZY -> provided.kind() != Declaration.Kind.METHOD;
              case VAR ->
                  provided.kind() == Declaration.Kind.VAR
                      && conforms(required.type(), provided.type(), span);
              case OBJECT -> false;
            };
    for (int i = 0; holds && i < taken.size(); i++) {
      holds = conforms(passed.get(i).type(), taken.get(i).type(), span);
    }
    if (holds && span != null && !log.isQuiet()) {
      log.substitutions.add(new Substitution(span, provided, required));
    }
    return holds;
  }

  /** A type that both have: one of them, the nearest common ancestor, or a top. */
  StaticType join(StaticType one, StaticType other) {
    if (one == Basic.UNKNOWN || other == Basic.UNKNOWN) {
      return one == Basic.UNKNOWN ? other : one;
    }
    if (one == Basic.NULL || other == Basic.NULL) {
      return (one == Basic.NULL ? other : one).orNull();
    }
    if (one.isNullable() || other.isNullable()) {
      return join(one.nonNull(), other.nonNull()).orNull();
    }
    if (conforms(other, one, null)) {
      return one;
    }
    if (conforms(one, other, null)) {
      return other;
    }
    if (one instanceof StaticType.Nominal left && other instanceof StaticType.Nominal right) {
      for (ClassSymbol ancestor : left.cls().linearization()) {
        if (right.cls().derivesFrom(ancestor)) {
          return new StaticType.Nominal(ancestor);
        }
      }
    }
    return one.isValue() || other.isValue() ? Basic.ANY : Basic.ANY_REF;
  }
}
