package safeinit.calculus.effects;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.StaticType;
import safeinit.symbols.ClassSymbol;

/** A path to an object that may be under initialization. A value without potentials is hot. */
sealed interface Potential {
  /** That of {@code this.a.b}. */
  int LIMIT = 3;

  enum Root implements Potential {
    THIS,
    COLD;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * An instance whose own fields are assigned.
   *
   * @param outer null if it is hot
   * @param absorbing whether its cold parameters hold something that is not hot
   */
  record Warm(ClassSymbol cls, @Nullable Potential outer, boolean absorbing) implements Potential {
    @Override
    public String toString() {
      return "warm(" + new StaticType.Nominal(cls) + (outer == null ? "" : ", " + outer) + ")";
    }
  }

  /** Fun(Φ, Π) of section 8.4.4. */
  record Fun(Summary body) implements Potential {
    @Override
    public String toString() {
      return "fun(" + Summary.text(body.effects()) + ", " + Summary.text(body.potentials()) + ")";
    }
  }

  /** π.f and π.m. */
  record Result(Potential prefix, Target target) implements Potential {
    @Override
    public String toString() {
      return prefix + "." + target.name();
    }
  }

  /** π.outer(C). */
  record OuterOf(Potential prefix, ClassSymbol cls) implements Potential {
    @Override
    public String toString() {
      return prefix + ".outer(" + new StaticType.Nominal(cls) + ")";
    }
  }

  default int length() {
    if (this instanceof Result result) {
      return result.prefix().length() + 1;
    }
    return this instanceof OuterOf outer ? outer.prefix().length() + 1 : 1;
  }

  /** The view change of figure 8.8: this potential, with a root for {@code this}. */
  default Potential seenFrom(Potential root) {
    if (this instanceof Result result) {
      return new Result(result.prefix().seenFrom(root), result.target());
    }
    if (this instanceof OuterOf outer) {
      return new OuterOf(outer.prefix().seenFrom(root), outer.cls());
    }
    if (this instanceof Fun function) {
      return new Fun(function.body().seenFrom(root));
    }
    if (this instanceof Warm warm && warm.outer() != null) {
      // AS-POT-WARM1 keeps warm potentials from nesting without end.
      Potential widened =
          root instanceof Warm nested && nested.outer() != null
              ? new Warm(nested.cls(), Root.COLD, nested.absorbing())
              : root;
      return new Warm(warm.cls(), warm.outer().seenFrom(widened), warm.absorbing());
    }
    return this == Root.THIS ? root : this;
  }
}
