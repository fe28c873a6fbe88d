package safeinit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.library.Library;

/**
 * An implicit value, method or object, as one search sees it.
 *
 * @param types what the search has learnt of its type parameters, and what is known of its owner's
 */
public record ImplicitCandidate(
    Path path, Shape shape, Signature signature, Substitution types, Type declared) {
  /** How sure it is that a candidate serves, worst first. */
  enum Match {
    NO,
    MAYBE,
    YES;

    Match and(Match other) {
      return compareTo(other) < 0 ? this : other;
    }

    static Match of(Subtyping.Fit fit) {
      return fit == Subtyping.Fit.NO ? NO : fit == Subtyping.Fit.MAYBE ? MAYBE : YES;
    }
  }

  /** With all its type parameters still open. */
  static ImplicitCandidate of(Path path) {
    if (path instanceof Path.Select select) {
      Member member = select.alternatives().get(0);
      Signature signature = member.signature();
      Substitution types =
          Substitution.seenFrom(select.prefix().type(), member.owner())
              .and(signature.typeParameters(), List.of());
      return new ImplicitCandidate(path, member.shape(), signature, types, member.type());
    }
    if (path instanceof Path.Local local) {
      LocalTerm term = local.term();
      Substitution types = Substitution.of(term.signature().typeParameters(), List.of());
      return new ImplicitCandidate(path, term.shape(), term.signature(), types, term.type());
    }
    Signature none = new Signature(List.of(), List.of(), path.type());
    return new ImplicitCandidate(path, Shape.NONE, none, new Substitution(), path.type());
  }

  public Type type() {
    return types.apply(declared);
  }

  public String name() {
    return Paths.nameOf(path);
  }

  /** Whether it comes from a jar. */
  public boolean isCompiled() {
    Member member = member();
    return member != null
        ? member.isCompiled()
        : path instanceof Path.Global global && global.object().isCompiled();
  }

  /** Whether it converts as a method does, and not by being a function or a {@code Conversion}. */
  public boolean isConversionMethod() {
    return shape.explicitSlots().size() == 1;
  }

  boolean isConversion() {
    return isConversionMethod()
        || (declared instanceof Type.External type
            && type.simpleName().equals("Conversion")
            && shape.explicitSlots().isEmpty());
  }

  /** For a conversion, what it takes, as it is written. */
  public Type source() {
    return isConversionMethod()
        ? signature.parameter(shape.explicitSlots().get(0).position())
        : declared.argument(0);
  }

  /** For a conversion, what it gives, as it is written. */
  public Type result() {
    return isConversionMethod() ? declared : declared.argument(1);
  }

  @Nullable Member member() {
    return path instanceof Path.Select select ? select.alternatives().get(0) : null;
  }

  /** Whether it can be a value of this type. This learns its type parameters. */
  Match provides(Type wanted) {
    if (declared instanceof Type.Variable variable && isOpen(variable)) {
      return Match.MAYBE;
    }
    if (wanted instanceof Type.Variable) {
      return type().equals(wanted) ? Match.YES : Match.NO;
    }
    Type base = Subtyping.baseType(declared instanceof Type.Variable ? type() : declared, wanted);
    if (!base.isKnown() && Library.isSubtype(libraryName(declared), libraryName(wanted))) {
      base = wanted.withArguments(declared.arguments());
    }
    if (!base.isKnown()) {
      return Match.NO;
    }
    types.learn(base, wanted);
    return same(types.apply(base), wanted).and(withinBounds());
  }

  /** Whether it can convert a value of this type. This learns its type parameters. */
  Match accepts(Type from) {
    Type source = source();
    boolean ownersVariable = source instanceof Type.Variable variable && !isOpen(variable);
    Type formal = ownersVariable ? types.apply(source) : source;
    if (formal instanceof Type.Variable fixed && ownersVariable && !fixed.equals(from)) {
      return fixed.owner() instanceof TypeMember
          ? Match.of(Subtyping.fit(from, fixed)).and(Match.MAYBE)
          : Match.NO;
    }
    types.learn(source, from);
    return Match.of(Subtyping.fit(from, formal)).and(withinBounds());
  }

  /**
   * Whether its declared type says so little that its own implicit arguments decide if it serves:
   * it converts from any type at all, or needs evidence that one type is another.
   */
  boolean dependsOnItsArguments() {
    return convertsAnything()
        || signature.parameters().stream()
            .map(ImplicitCandidate::libraryName)
            .anyMatch(name -> name.equals("<:<") || name.equals("=:="));
  }

  public boolean convertsAnything() {
    return isConversionMethod()
        && source() instanceof Type.Variable variable
        && isOpen(variable)
        && !variable.bound().isKnown();
  }

  /** Scala's relative weight: a point for being as specific, and one for a derived owner. */
  int weightAgainst(ImplicitCandidate other, boolean asConversion) {
    Member own = member();
    Member others = other.member();
    boolean derived = own != null && others != null && isDerived(own.owner(), others.owner());
    return (isAsSpecificAs(other, asConversion) ? 1 : 0) + (derived ? 1 : 0);
  }

  private boolean isAsSpecificAs(ImplicitCandidate other, boolean asConversion) {
    ImplicitCandidate fresh = of(other.path);
    Substitution rigid =
        of(path).types.and(signature.typeParameters(), List.copyOf(signature.typeParameters()));
    Match match =
        asConversion ? fresh.accepts(rigid.apply(source())) : fresh.provides(rigid.apply(declared));
    boolean onlyOtherIsGeneric =
        signature.typeParameters().isEmpty() && !other.signature.typeParameters().isEmpty();
    return match == Match.YES || (match == Match.MAYBE && onlyOtherIsGeneric);
  }

  /** A companion counts as derived from the companions of its class's ancestors. */
  private static boolean isDerived(ClassSymbol one, ClassSymbol other) {
    if (one == other || one.derivesFrom(other)) {
      return one != other;
    }
    ClassSymbol oneClass = one.isObject() ? one.companion() : one;
    ClassSymbol otherClass = other.isObject() ? other.companion() : other;
    return oneClass != null
        && otherClass != null
        && oneClass != otherClass
        && oneClass.derivesFrom(otherClass);
  }

  private boolean isOpen(Type.Variable variable) {
    return signature.typeParameters().stream().anyMatch(variable::isSameAs);
  }

  private Match withinBounds() {
    Match match = Match.YES;
    for (Type.Variable variable : signature.typeParameters()) {
      Type learnt = types.apply(variable);
      if (variable.bound().isKnown() && learnt.isKnown()) {
        boolean unbounded =
            learnt instanceof Type.Variable rigid
                && !rigid.bound().isKnown()
                && !(rigid.owner() instanceof TypeMember)
                && !variable.bound().equals(Type.named("Any"));
        match =
            match.and(
                unbounded
                    ? Match.NO
                    : Match.of(Subtyping.fit(learnt, types.apply(variable.bound()))));
      }
    }
    return match;
  }

  private static String libraryName(Type type) {
    return type instanceof Type.External external ? external.simpleName() : "";
  }

  /** Variance is not known, so a type argument that is a subtype or a supertype may serve. */
  private static Match same(Type one, Type other) {
    if (other.equals(Type.WILDCARD)) {
      return Match.YES;
    }
    if (!one.isKnown() || !other.isKnown()) {
      return Match.MAYBE;
    }
    if (!Subtyping.sameClass(one, other)) {
      boolean related = mayBeBelow(one, other) || mayBeBelow(other, one);
      return one.equals(other) ? Match.YES : related ? Match.MAYBE : Match.NO;
    }
    Match match = Match.YES;
    for (int i = 0; i < Math.max(one.arguments().size(), other.arguments().size()); i++) {
      match = match.and(same(one.argument(i), other.argument(i)));
      if (mayBeNamesakes(one.argument(i), other.argument(i))) {
        match = match.and(Match.MAYBE);
      }
    }
    return match;
  }

  /**
   * Two libraries may each have a {@code Path}, though one name may also be an alias of the other.
   */
  private static boolean mayBeNamesakes(Type one, Type other) {
    return one instanceof Type.External a
        && other instanceof Type.External b
        && !a.name().endsWith(b.name())
        && !b.name().endsWith(a.name());
  }

  private static boolean mayBeBelow(Type one, Type other) {
    return Subtyping.isBottom(one)
        || Subtyping.isTop(other)
        || other instanceof Type.Intersection
        || (other instanceof Type.Variable variable && variable.owner() instanceof TypeMember)
        || Subtyping.baseType(one, other).isKnown();
  }
}
