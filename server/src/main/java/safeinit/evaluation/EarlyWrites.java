package safeinit.evaluation;

import java.util.stream.Stream;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.core.Subexpressions;
import safeinit.finding.Phrases;
import safeinit.finding.Step;
import safeinit.library.Library;
import safeinit.symbols.Member;

/** Judges an assignment to a var whose initializer has yet to run. */
public final class EarlyWrites {
  private EarlyWrites() {}

  /**
   * Whether the initializer will replace the assigned value with another. It does not when a method
   * such as {@code reset()} only stores what the initializer stores as well.
   */
  public static boolean isLost(Site write, Member field, Bodies bodies) {
    if (field.unit().isCalculus() || field.is(Member.Flag.PARAMETER)) {
      return false;
    }
    Expr initial = bodies.of(field).main().body();
    return bodies.of(write.member()).routines().values().stream()
        .flatMap(code -> withParts(code.body()))
        .noneMatch(
            expr ->
                expr instanceof Expr.Assign assign
                    && assign.site().equals(write)
                    && haveSameValue(assign.value(), initial));
  }

  /** The path to the write. */
  public static Trail pathTo(Trail before, Site write, Member field) {
    return before.then(write, () -> "assigns " + Phrases.quoted(field));
  }

  /** The related place of the finding. */
  public static Step initializerOf(Member field) {
    return new Step(Site.nameOf(field), Phrases.quoted(field) + " is assigned again here");
  }

  private static Stream<Expr> withParts(Expr expr) {
    return Stream.concat(
        Stream.of(expr), Subexpressions.of(expr).stream().flatMap(EarlyWrites::withParts));
  }

  /** For literals, objects, and members without arguments such as {@code Map.empty}. */
  private static boolean haveSameValue(Expr one, Expr other) {
    if (one instanceof Expr.Literal left && other instanceof Expr.Literal right) {
      return left.equals(right) || (Fields.isDefault(left) && Fields.isDefault(right));
    }
    if (one instanceof Expr.Global left && other instanceof Expr.Global right) {
      return left.object() == right.object();
    }
    if (one instanceof Expr.LibraryCall left && other instanceof Expr.LibraryCall right) {
      return left.arguments().isEmpty()
          && right.arguments().isEmpty()
          && left.owner().equals(right.owner())
          && left.name().equals(right.name())
          && !Library.isMutable(left.owner());
    }
    if (one instanceof Expr.Call left && other instanceof Expr.Call right) {
      return left.arguments().isEmpty()
          && left.selector().equals(right.selector())
          && haveSameValue(left.receiver(), right.receiver());
    }
    return one instanceof Expr.This && other instanceof Expr.This;
  }
}
