package safeinit.calculus.typing;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import safeinit.symbols.ClassSymbol;

/** An exact type. It prints as it is written. */
public sealed interface StaticType {
  enum Basic implements StaticType {
    INT("Int"),
    BOOLEAN("Boolean"),
    STRING("String"),
    UNIT("Unit"),
    NULL("Null"),
    ANY("Any"),
    ANY_REF("AnyRef"),
    /** Of what is wrong, or still being inferred. It suits everything, so no error cascades. */
    UNKNOWN("?");

    private final String written;

    Basic(String written) {
      this.written = written;
    }

    @Override
    public String toString() {
      return written;
    }
  }

  /** A class, trait or object. An inner class has one type, whatever its outer. */
  record Nominal(ClassSymbol cls) implements StaticType {
    @Override
    public String toString() {
      if (cls.isAnonymous()) {
        List<ClassSymbol> ancestors = cls.linearization();
        return (ancestors.size() > 1 ? ancestors.get(1).name() + " " : "") + "{ … }";
      }
      return cls.isObject() ? cls.name() + ".type" : cls.name();
    }
  }

  record Array(StaticType element) implements StaticType {
    @Override
    public String toString() {
      return "Array[" + element + "]";
    }
  }

  /** Whatever has these members. */
  record Structural(List<Declaration> members) implements StaticType {
    static Structural function(List<Declaration> parameters, Declaration result) {
      return new Structural(List.of(result.asMethod("apply", parameters)));
    }

    /** The one method of a function type. */
    public @Nullable Declaration function() {
      Declaration only = members.size() == 1 ? members.get(0) : null;
      return only != null && only.name().equals("apply") && only.takesArguments() ? only : null;
    }

    @Override
    public String toString() {
      Declaration apply = function();
      if (apply == null) {
        return members.stream().map(Object::toString).collect(Collectors.joining("; ", "{ ", " }"));
      }
      List<String> types = apply.parameters().stream().map(Declaration::typeText).toList();
      String joined = String.join(", ", types);
      return (types.size() == 1 && !joined.contains(" ") ? joined : "(" + joined + ")")
          + " => "
          + apply.typeText();
    }
  }

  /** {@code T | Null}. But for admitting null to an {@code Int}, only one model tells it from T. */
  record OrNull(StaticType type) implements StaticType {
    @Override
    public String toString() {
      boolean arrow = type instanceof Structural structural && structural.function() != null;
      return (arrow ? "(" + type + ")" : type) + " | Null";
    }
  }

  default StaticType nonNull() {
    return this instanceof OrNull nullable ? nullable.type() : this;
  }

  default StaticType orNull() {
    return isNullable() || this == Basic.UNKNOWN ? this : new OrNull(this);
  }

  default boolean isNullable() {
    return this instanceof OrNull || this == Basic.NULL;
  }

  /** Whether its default is a zero, and not null. */
  default boolean isValue() {
    return this == Basic.INT || this == Basic.BOOLEAN || this == Basic.UNIT;
  }

  /** Whether its values can refer to no object. */
  default boolean isPrimitive() {
    return nonNull().isValue() || nonNull() == Basic.STRING;
  }

  default boolean isKnown() {
    if (this instanceof Structural structural) {
      return structural.members().stream().allMatch(member -> member.type().isKnown());
    }
    return nonNull() instanceof Array array ? array.element().isKnown() : this != Basic.UNKNOWN;
  }
}
