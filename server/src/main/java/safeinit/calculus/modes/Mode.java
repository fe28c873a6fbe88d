package safeinit.calculus.modes;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import safeinit.calculus.typing.Declaration;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** How far an object is known to be initialized: hot ⊑ warm ⊑ Ω ⊑ cold. */
sealed interface Mode {
  enum Plain implements Mode {
    /** Everything that it reaches is assigned. */
    HOT,
    /** Its own fields are assigned. */
    WARM,
    COLD;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Ω, the mode of {@code this} in the constructor of {@code cls}. */
  record Partial(ClassSymbol cls, Set<Member> assigned) implements Mode {
    @Override
    public String toString() {
      return "under construction";
    }
  }

  /** Of a variable, or of what a member gives. */
  static Mode of(Declaration declaration) {
    return written(declaration::hasTypeAnnotated);
  }

  /** What a member asks of its object. To read a field, it must be warm. */
  static Mode ofReceiver(Declaration member) {
    return member.isField() ? Plain.WARM : written(member::isAnnotated);
  }

  private static Mode written(Predicate<String> annotated) {
    return annotated.test("cold") ? Plain.COLD : annotated.test("warm") ? Plain.WARM : Plain.HOT;
  }

  default boolean isHot() {
    return this == Plain.HOT;
  }

  /** S-MODE. */
  default boolean conformsTo(Mode other) {
    if (this instanceof Partial mine && other instanceof Partial theirs) {
      return mine.assigned().containsAll(theirs.assigned());
    }
    return isHot() || other == Plain.COLD || (this == Plain.WARM && !other.isHot());
  }

  /** The sets of one constructor only grow, so any two modes are ordered. */
  default Mode join(Mode other) {
    return conformsTo(other) ? other : this;
  }
}
