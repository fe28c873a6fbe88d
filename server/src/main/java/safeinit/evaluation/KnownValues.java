package safeinit.evaluation;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Constant;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.symbols.Type;

/**
 * Works with the {@link Constant}s among abstract values, and forgets those that would multiply
 * contexts without deciding anything.
 */
record KnownValues<A extends Atom>(Domain<A> domain, Bodies bodies) {
  /** Both truth values under two guards each. More alternatives decide nothing. */
  private static final int MOST_ALTERNATIVES = 4;

  Values<A> of(Expr.Literal literal) {
    return Constant.of(literal)
        .map(constant -> domain.known(constant, null))
        .orElse(domain.plain());
  }

  Values<A> of(boolean truth) {
    return domain.known(Constant.of(truth), null);
  }

  /** The constant that the value is sure to be, or null. */
  static @Nullable Constant only(Values<? extends Atom> value) {
    return value.size() == 1 && value.get(0) instanceof Atom.Known known && known.guard() == null
        ? known.constant()
        : null;
  }

  Values<A> forget(Values<A> value) {
    return forget(value, known -> true);
  }

  /**
   * What a callee is told of an argument. Null and a sure Boolean are always kept, since callees
   * often pass them on; a number or a string only for a parameter that the callee compares.
   */
  Values<A> asArgument(Values<A> value, @Nullable Routine callee, int position) {
    Constant constant = only(value);
    boolean kept =
        constant != null
            && (constant.isBoolean()
                || (callee != null
                    && !constant.equals(Constant.NULL)
                    && bodies.comparedParameters(callee).contains(position)));
    return kept ? value : forget(value, known -> !known.constant().equals(Constant.NULL));
  }

  /** What a var, or a parameter that is not compared, keeps of a value. */
  Values<A> asStored(Values<A> value) {
    return asArgument(value, null, 0);
  }

  Values<A> asResult(Values<A> value) {
    return value.size() == 1
        ? value
        : forget(
            value,
            known ->
                known.constant().isBoolean()
                    ? value.size() > MOST_ALTERNATIVES
                    : !known.constant().equals(Constant.NULL));
  }

  /** The result of an operator on these operands, or null if it is not known. */
  @Nullable Values<A> operate(String operator, Values<A> left, List<Values<A>> arguments) {
    if (arguments.isEmpty()) {
      return operator.equals("unary_!") ? negated(left) : null;
    }
    Constant one = only(left);
    Constant other = only(arguments.get(0));
    if (one != null && other != null) {
      return one.apply(operator, other).map(result -> domain.known(result, null)).orElse(null);
    }
    boolean same = operator.equals("eq");
    return (same || operator.equals("ne"))
            && (differInClass(left, arguments.get(0)) || isNoLiteral(left, other))
        ? of(!same)
        : null;
  }

  /** Null unless every alternative is a Boolean. */
  @Nullable Values<A> negated(Values<A> value) {
    return value.isEmpty() || !value.all(KnownValues::isBoolean)
        ? null
        : value.flatMap(
            atom -> {
              Atom.Known known = (Atom.Known) atom;
              return domain.known(
                  Constant.of(known.constant().equals(Constant.FALSE)), known.guard());
            });
  }

  /** The result of {@code isInstanceOf}, if the exact class of every alternative agrees on it. */
  Values<A> isInstance(Values<A> value, Type type) {
    if (value.isEmpty() || !(type instanceof Type.Of of) || of.cls().isCompiled()) {
      return domain.plain();
    }
    if (value.all(atom -> atom instanceof Atom.Instance && Casts.admits(type, atom))) {
      return of(true);
    }
    return value.all(atom -> hasExactClass(atom) && !Casts.admits(type, atom))
        ? of(false)
        : domain.plain();
  }

  /** A Boolean that code under the guard gives can have its value only while the guard holds. */
  Values<A> under(Guard guard, Values<A> truth) {
    return truth.flatMap(
        atom ->
            atom instanceof Atom.Known known
                ? domain.known(known.constant(), guard)
                : domain.known(Constant.TRUE, guard).join(domain.known(Constant.FALSE, guard)));
  }

  private Values<A> forget(Values<A> value, Predicate<Atom.Known> unwanted) {
    Values<A> kept =
        value.filter(atom -> !(atom instanceof Atom.Known known && unwanted.test(known)));
    return kept.size() == value.size() ? value : kept.join(domain.plain());
  }

  private static boolean isBoolean(Atom atom) {
    return atom instanceof Atom.Known known && known.constant().isBoolean();
  }

  private static <A extends Atom> boolean differInClass(Values<A> left, Values<A> right) {
    return !left.isEmpty()
        && !right.isEmpty()
        && left.all(KnownValues::hasExactClass)
        && right.all(KnownValues::hasExactClass)
        && left.all(
            one ->
                right.all(other -> ((Atom.Instance) one).cls() != ((Atom.Instance) other).cls()));
  }

  /** An abstract class stands for any of its subclasses, when its lazy vals are searched. */
  private static boolean hasExactClass(Atom atom) {
    return atom instanceof Atom.Instance instance && !instance.cls().isAbstract();
  }

  /** An object of a class with source is no string, number or Boolean. */
  private static boolean isNoLiteral(Values<? extends Atom> value, @Nullable Constant literal) {
    return literal != null
        && !literal.equals(Constant.NULL)
        && !value.isEmpty()
        && value.all(KnownValues::hasExactClass);
  }
}
