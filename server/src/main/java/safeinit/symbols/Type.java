package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;

/** As much of a type as choosing an overload, an extension method or an implicit needs. */
@SuppressWarnings("ClassInitializationDeadlock") // Only this interface creates an Unknown.
public sealed interface Type {
  Type UNKNOWN = new Unknown(false);

  /** A written {@code _}. It is as unknown as the other, but any type is known to fit it. */
  Type WILDCARD = new Unknown(true);

  Type BOOLEAN = named("Boolean");
  Type STRING = named("String");
  Type UNIT = named("Unit");
  Type NOTHING = named("Nothing");
  Type NULL = named("Null");

  record Unknown(boolean wildcard) implements Type {}

  /** A class with source. Arguments that are missing are unknown. */
  record Of(ClassSymbol cls, List<Type> arguments) implements Type {
    public Of {
      arguments = List.copyOf(arguments);
    }
  }

  /** A class without source, by as much of its qualified name as the imports tell. */
  record External(String name, List<Type> arguments) implements Type, TypeSymbol {
    public External {
      arguments = List.copyOf(arguments);
    }

    public String simpleName() {
      return name.substring(name.lastIndexOf('.') + 1);
    }
  }

  /** A type parameter or an abstract type. */
  record Variable(Declared<?> owner, String name, Type bound) implements Type, TypeSymbol {
    /** Inside the bounds of its own list, a parameter does not have its bound yet. */
    boolean isSameAs(Variable other) {
      return owner == other.owner && name.equals(other.name);
    }
  }

  record Intersection(List<Type> parts) implements Type {}

  static External named(String name, Type... arguments) {
    return new External(name, List.of(arguments));
  }

  static External function(List<Type> parameters, Type result, boolean contextual) {
    List<Type> arguments = new ArrayList<>(parameters);
    arguments.add(result);
    return new External(
        (contextual ? "ContextFunction" : "Function") + parameters.size(), arguments);
  }

  /** A function type's parameter that is passed by name. No value has this type. */
  static External byName(Type type) {
    return new External("=>", List.of(type));
  }

  static External tuple(List<Type> elements) {
    return new External("Tuple" + elements.size(), elements);
  }

  default List<Type> arguments() {
    return List.of();
  }

  default Type argument(int index) {
    return index >= 0 && index < arguments().size() ? arguments().get(index) : UNKNOWN;
  }

  default Type lastArgument() {
    return argument(arguments().size() - 1);
  }

  default Type withArguments(List<Type> arguments) {
    if (this instanceof Of of) {
      return new Of(of.cls(), arguments);
    }
    return this instanceof External external ? new External(external.name(), arguments) : this;
  }

  default Type erased() {
    return arguments().isEmpty() ? this : withArguments(List.of());
  }

  /** Cut at a depth that real code stays above, so that a recursive definition settles. */
  default Type shallow() {
    return cut(this, 5);
  }

  private static Type cut(Type type, int depth) {
    if (depth == 0) {
      return UNKNOWN;
    }
    List<Type> inner = type instanceof Intersection both ? both.parts() : type.arguments();
    if (inner.isEmpty()) {
      return type;
    }
    List<Type> cut = new ArrayList<>(inner.size());
    for (Type part : inner) {
      cut.add(cut(part, depth - 1));
    }
    return type instanceof Intersection ? new Intersection(cut) : type.withArguments(cut);
  }

  default boolean isKnown() {
    return !(this instanceof Unknown);
  }

  /** Whether this is one of a numbered family, such as {@code Tuple2}. */
  default boolean isNumbered(String family) {
    return this instanceof External external
        && external.name().startsWith(family)
        && external.name().length() > family.length()
        && Character.isDigit(external.name().charAt(family.length()));
  }

  default boolean isFunction() {
    return isNumbered("Function")
        || (this instanceof External external && external.simpleName().equals("PartialFunction"));
  }

  default boolean isByName() {
    return this instanceof External external && external.name().equals("=>");
  }

  default Type withoutByName() {
    return isByName() ? argument(0) : this;
  }

  default boolean isContextFunction() {
    return isNumbered("ContextFunction");
  }

  /** The classes with source whose members a value of this type has. */
  default List<ClassSymbol> classes() {
    if (this instanceof Of of) {
      return List.of(of.cls());
    }
    if (this instanceof Variable variable) {
      return variable.bound().classes();
    }
    if (this instanceof Intersection both) {
      List<ClassSymbol> classes = new ArrayList<>();
      for (Type part : both.parts()) {
        classes.addAll(part.classes());
      }
      return classes;
    }
    return List.of();
  }
}
