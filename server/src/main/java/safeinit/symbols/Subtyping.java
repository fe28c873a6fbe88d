package safeinit.symbols;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import safeinit.library.Library;

/** Subtyping, as far as it can be told without the libraries. */
public final class Subtyping {
  /** How well a value suits a parameter, worst first. */
  public enum Fit {
    NO(-500),
    MAYBE(1),
    /** The parameter takes anything. */
    LOOSELY(2),
    YES(3),
    EXACTLY(4);

    /** What it counts for when overloads are compared. */
    public final int weight;

    Fit(int weight) {
      this.weight = weight;
    }
  }

  private static final Set<String> TOPS = Set.of("Any", "AnyRef", "Object", "AnyVal", "Matchable");
  private static final List<String> NUMBERS =
      List.of("Byte", "Short", "Char", "Int", "Long", "Float", "Double");

  private Subtyping() {}

  public static boolean isBottom(Type type) {
    return type.equals(Type.NOTHING) || type.equals(Type.NULL);
  }

  public static boolean isTop(Type type) {
    return type instanceof Type.External external && TOPS.contains(external.simpleName());
  }

  /** Whether values of this type are plain data, which cannot lead to an object. */
  public static boolean isPrimitive(Type type) {
    return type instanceof Type.External external
        && (NUMBERS.contains(external.name())
            || type.equals(Type.BOOLEAN)
            || type.equals(Type.UNIT)
            || type.equals(Type.STRING));
  }

  /** The type of an arithmetic operation on the two; unknown unless both are numbers. */
  public static Type promoted(Type one, Type other) {
    int left = one instanceof Type.External a ? NUMBERS.indexOf(a.name()) : -1;
    int right = other instanceof Type.External b ? NUMBERS.indexOf(b.name()) : -1;
    return left < 0 || right < 0
        ? Type.UNKNOWN
        : Type.named(NUMBERS.get(Math.max(NUMBERS.indexOf("Int"), Math.max(left, right))));
  }

  public static boolean sameClass(Type one, Type other) {
    if (one instanceof Type.Of a && other instanceof Type.Of b) {
      return a.cls() == b.cls();
    }
    if (one instanceof Type.Of || other instanceof Type.Of) {
      return isNameOf(one, other) || isNameOf(other, one);
    }
    return one instanceof Type.External a
        && other instanceof Type.External b
        && (a.name().equals(b.name())
            || (a.simpleName().equals(b.simpleName()) && isPrimitive(a) == isPrimitive(b)));
  }

  /**
   * Whether the first is the name by which the library table knows the second, a compiled class.
   */
  private static boolean isNameOf(Type name, Type declared) {
    if (!(name instanceof Type.External external && declared instanceof Type.Of of)
        || !of.cls().isCompiled()
        || of.cls().isObject()
        || !external.simpleName().equals(of.cls().name())) {
      return false;
    }
    ClassSymbol behind = behind(name, of);
    String qualified = of.cls().qualifiedName();
    // Without Scala's own jar nothing stands behind `List`, which is still no other library's.
    return behind != null
        ? behind == of.cls()
        : !isPrimitive(name)
            && ("." + qualified).endsWith("." + external.name())
            && Library.listed(qualified).equals(Library.listed(external.name()));
  }

  private static @Nullable ClassSymbol behind(Type name, Type.Of inSameProgram) {
    return inSameProgram.cls().unit().program().compiled().classBehind(name);
  }

  /** The type as an instance of the target's class, or unknown. */
  public static Type baseType(Type type, Type target) {
    if (sameClass(type, target)) {
      return type;
    }
    if (type instanceof Type.Variable variable) {
      return baseType(variable.bound(), target);
    }
    if (type instanceof Type.External
        && target instanceof Type.Of wanted
        && wanted.cls().isCompiled()) {
      ClassSymbol declared = behind(type, wanted);
      return declared == null
          ? Type.UNKNOWN
          : baseType(new Type.Of(declared, type.arguments()), target);
    }
    if (type instanceof Type.Intersection both) {
      for (Type part : both.parts()) {
        Type base = baseType(part, target);
        if (base.isKnown()) {
          return base;
        }
      }
    } else if (type instanceof Type.Of of
        && (!(target instanceof Type.Of wanted) || of.cls().derivesFrom(wanted.cls()))) {
      for (Type ancestor : of.cls().hierarchy().ancestors()) {
        if (sameClass(ancestor, target)) {
          return Substitution.of(of.cls().signature().typeParameters(), of.arguments())
              .apply(ancestor);
        }
      }
    }
    return Type.UNKNOWN;
  }

  public static Fit fit(Type actual, Type formal) {
    if (!actual.isKnown() || !formal.isKnown()) {
      return Fit.MAYBE;
    }
    if (actual.equals(formal)) {
      return Fit.EXACTLY;
    }
    if (isTop(formal)) {
      return Fit.LOOSELY;
    }
    if (isBottom(actual)) {
      return isPrimitive(formal) && !formal.equals(Type.STRING) ? Fit.MAYBE : Fit.YES;
    }
    if (formal instanceof Type.Variable variable && variable.owner() instanceof TypeMember member) {
      // An abstract type may be anything in a subclass, but an opaque type is only what it hides.
      return fit(actual, variable.bound()) == Fit.NO || fit(actual, member.hidden()) == Fit.NO
          ? Fit.NO
          : Fit.MAYBE;
    }
    if (formal instanceof Type.Variable variable) {
      Fit bounded = variable.bound().isKnown() ? fit(actual, variable.bound()) : Fit.LOOSELY;
      return bounded.compareTo(Fit.LOOSELY) < 0 ? bounded : Fit.LOOSELY;
    }
    if (formal instanceof Type.Intersection both) {
      return both.parts().stream().map(p -> fit(actual, p)).min(Fit::compareTo).orElse(Fit.MAYBE);
    }
    if (actual instanceof Type.Intersection both) {
      return both.parts().stream().map(p -> fit(p, formal)).max(Fit::compareTo).orElse(Fit.MAYBE);
    }
    if (actual instanceof Type.Variable variable) {
      Fit fit = fit(variable.bound(), formal);
      if (variable.owner() instanceof TypeMember member && fit.compareTo(Fit.MAYBE) <= 0) {
        return fit(member.hidden(), formal) == Fit.NO ? Fit.NO : Fit.MAYBE;
      }
      return fit == Fit.EXACTLY ? Fit.YES : fit;
    }
    return fitOfClasses(actual, formal);
  }

  private static Fit fitOfClasses(Type actual, Type formal) {
    if (sameClass(actual, formal)) {
      int parts = actual.arguments().size();
      boolean covariant =
          actual instanceof Type.External && (parts == 1 || actual.isNumbered("Tuple"));
      boolean clash =
          covariant
              && IntStream.range(0, parts)
                  .anyMatch(i -> fit(actual.argument(i), formal.argument(i)) == Fit.NO);
      boolean namesake =
          actual instanceof Type.External one
              && formal instanceof Type.External other
              && mayBeNamesakes(one.name(), other.name());
      return clash || namesake ? Fit.MAYBE : Fit.EXACTLY;
    }
    if (baseType(actual, formal).isKnown() || isKnownIterable(actual, formal)) {
      return Fit.YES;
    }
    if (formal instanceof Type.Of of && of.cls().isCompiled() && mayInheritUnseen(actual, of)) {
      return Fit.MAYBE;
    }
    if (!(formal instanceof Type.External wanted)) {
      return actual.isFunction() ? Fit.MAYBE : Fit.NO; // A lambda may implement a trait.
    }
    if (actual instanceof Type.Of of) {
      // A name that no jar explains may be an alias of a compiled class.
      boolean open =
          of.cls().hierarchy().hasUnknownParent()
              || ((of.cls().hierarchy().hasLibraryParent() || of.cls().isCompiled())
                  && !Library.isStandard(wanted.name()));
      return !isPrimitive(formal) && open ? Fit.MAYBE : Fit.NO;
    }
    int from = NUMBERS.indexOf(((Type.External) actual).name());
    if (from >= 0 && NUMBERS.indexOf(wanted.name()) > from) {
      return Fit.YES;
    }
    boolean takesStrings =
        actual.equals(Type.STRING) && !isPrimitive(formal) && !formal.isFunction();
    return (isPrimitive(actual) && !takesStrings) || isPrimitive(formal) ? Fit.NO : Fit.MAYBE;
  }

  /** Without Scala's jar, only the table tells that a list or a set is an {@code Iterable}. */
  private static boolean isKnownIterable(Type actual, Type formal) {
    return actual instanceof Type.External collection
        && formal instanceof Type.External wanted
        && wanted.name().equals("Iterable")
        && Library.isIterable(Library.listed(collection.name()))
        && fit(actual.argument(0), formal.argument(0)) != Fit.NO;
  }

  /** A standard class never inherits from another library's. */
  private static boolean mayInheritUnseen(Type actual, Type.Of compiled) {
    ClassSymbol declared = actual instanceof Type.Of of ? of.cls() : behind(actual, compiled);
    if (declared != null) {
      return declared.hierarchy().hasUnknownParent();
    }
    return !isPrimitive(actual)
        && (!Library.isStandard(((Type.External) actual).name())
            || Library.isStandard(compiled.cls().qualifiedName()));
  }

  /** As {@code java.time.Duration} and Scala's {@code Duration} are. */
  private static boolean mayBeNamesakes(String one, String other) {
    return one.startsWith("java.") != other.startsWith("java.")
        || (!one.endsWith(other) && !other.endsWith(one));
  }

  /** A type for a value that is one or the other. */
  public static Type join(Type one, Type other) {
    if (one.equals(other) || isBottom(other)) {
      return one;
    }
    if (isBottom(one)) {
      return other;
    }
    if (sameClass(one, other)) {
      return one.erased();
    }
    if (one instanceof Type.Of a && other instanceof Type.Of b) {
      for (ClassSymbol ancestor : a.cls().fullLinearization()) {
        if (b.cls().derivesFrom(ancestor)) {
          return baseType(one, ancestor.rawType());
        }
      }
    }
    return Type.UNKNOWN;
  }
}
