package safeinit.generated;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The declaration of a member or a local, without its body.
 *
 * @param rank a method or function calls only those of a lower rank, so that it ends
 */
record Member(
    String name,
    Kind kind,
    Type type,
    int rank,
    List<Parameter> parameters,
    Set<Modifier> modifiers) {
  enum Kind {
    VAL,
    VAR,
    LAZY_VAL,
    DEF,
    CONSTANT,
    OBJECT,
    ENUM_CASE
  }

  enum Modifier {
    ABSTRACT,
    OVERRIDE,
    PRIVATE,
    FINAL,
    IMPLICIT,
    GIVEN,
    /** The method has a last parameter list, with an implicit tag. */
    TAKES_TAG
  }

  Member(String name, Kind kind, Type type, int rank) {
    this(name, kind, type, rank, List.of(), Set.of());
  }

  boolean is(Modifier modifier) {
    return modifiers.contains(modifier);
  }

  Member with(Modifier modifier) {
    Set<Modifier> more = EnumSet.of(modifier);
    more.addAll(modifiers);
    return new Member(name, kind, type, rank, parameters, more);
  }

  Member overriddenAs(Kind newKind) {
    Set<Modifier> kept = EnumSet.of(Modifier.OVERRIDE);
    kept.addAll(modifiers);
    kept.remove(Modifier.ABSTRACT);
    return new Member(name, newKind, type, rank, parameters, kept);
  }

  boolean takesArguments() {
    return !parameters.isEmpty() || is(Modifier.TAKES_TAG);
  }

  /** The kinds of member that Scala lets override this one. */
  List<Kind> overridingKinds() {
    if (is(Modifier.PRIVATE) || is(Modifier.FINAL) || is(Modifier.GIVEN)) {
      return List.of();
    }
    return switch (kind) {
      case DEF -> takesArguments() ? List.of(Kind.DEF) : List.of(Kind.DEF, Kind.VAL, Kind.LAZY_VAL);
      case VAL -> is(Modifier.ABSTRACT) ? List.of(Kind.VAL, Kind.LAZY_VAL) : List.of(Kind.VAL);
      case LAZY_VAL -> List.of(Kind.LAZY_VAL);
      case VAR, CONSTANT, OBJECT, ENUM_CASE -> List.of();
    };
  }
}
