package safeinit.calculus.typing;

import static safeinit.calculus.typing.StaticType.Basic.ANY;
import static safeinit.calculus.typing.StaticType.Basic.BOOLEAN;
import static safeinit.calculus.typing.StaticType.Basic.INT;
import static safeinit.calculus.typing.StaticType.Basic.STRING;
import static safeinit.calculus.typing.StaticType.Basic.UNIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members that no program declares. */
final class Prelude {
  private static final StaticType ANYTHING = ANY.orNull();

  static final List<Declaration> FUNCTIONS = methods("println print", UNIT, ANYTHING);

  /** The members of every value that a class may override. */
  static final List<Declaration> OVERRIDABLE =
      all(
          methods("toString", STRING),
          methods("hashCode", INT),
          methods("equals", BOOLEAN, ANYTHING));

  /** Those of {@code Int}, when the operand is a string. */
  static final Declaration CONCATENATION = methods("+", STRING, ANYTHING).get(0);

  private static final List<Declaration> OF_ANY =
      all(OVERRIDABLE, methods("== !=", BOOLEAN, ANYTHING));
  private static final List<Declaration> OF_REFERENCES =
      all(OF_ANY, methods("eq ne", BOOLEAN, ANYTHING));
  private static final List<Declaration> OF_INT =
      all(
          methods("+ - * / % max min", INT, INT),
          methods("< > <= >=", BOOLEAN, INT),
          methods("unary_- abs", INT));
  private static final List<Declaration> OF_BOOLEAN =
      all(methods("&& ||", BOOLEAN, BOOLEAN), methods("unary_!", BOOLEAN));
  private static final List<Declaration> OF_STRING =
      all(
          List.of(CONCATENATION),
          methods("length size", INT),
          methods("isEmpty", BOOLEAN),
          methods("toUpperCase toLowerCase", STRING),
          methods("substring", STRING, INT));

  private Prelude() {}

  static List<Declaration> membersOf(StaticType type) {
    StaticType value = type.nonNull();
    List<Declaration> own = List.of();
    if (value instanceof StaticType.Array array) {
      own =
          all(
              methods("apply", array.element(), INT),
              methods("update", UNIT, INT, array.element()),
              methods("length size", INT));
    } else if (value == INT || value == BOOLEAN || value == STRING) {
      own = value == INT ? OF_INT : value == BOOLEAN ? OF_BOOLEAN : OF_STRING;
    }
    return all(
        own,
        type.isValue() ? OF_ANY : OF_REFERENCES,
        List.of(Declaration.of("nn", Declaration.Kind.METHOD, value)));
  }

  /** Whether the language fixes what this name means after a dot or as an operator. */
  static boolean isReserved(String name) {
    return Set.of("eq", "ne", "nn", "&&", "||", "asInstanceOf", "isInstanceOf").contains(name)
        || name.endsWith(":")
        || (name.endsWith("=") && !name.equals("<=") && !name.equals(">="));
  }

  static @Nullable Declaration find(List<Declaration> declarations, String name) {
    for (Declaration declaration : declarations) {
      if (declaration.name().equals(name)) {
        return declaration;
      }
    }
    return null;
  }

  private static List<Declaration> methods(String names, StaticType result, StaticType... taken) {
    List<Declaration> parameters = new ArrayList<>();
    for (StaticType type : taken) {
      parameters.add(Declaration.of(parameters.isEmpty() ? "x" : "y", Declaration.Kind.VAL, type));
    }
    Declaration given = Declaration.of("", Declaration.Kind.VAL, result);
    return Arrays.stream(names.split(" ")).map(name -> given.asMethod(name, parameters)).toList();
  }

  @SafeVarargs
  private static List<Declaration> all(List<Declaration>... groups) {
    List<Declaration> all = new ArrayList<>();
    for (List<Declaration> group : groups) {
      all.addAll(group);
    }
    return all;
  }
}
