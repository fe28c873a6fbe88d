package safeinit.core.lowering;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Expr;
import safeinit.project.LanguageRule;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;
import safeinit.syntax.Term;

/** Literals, and the operations on them that the compiler folds. */
final class Constants {
  static final Expr TRUE = new Expr.Literal(Term.Literal.Kind.BOOLEAN, "true");
  static final Expr FALSE = new Expr.Literal(Term.Literal.Kind.BOOLEAN, "false");

  /** Stands for a constant whose value nothing needs. */
  static final Expr FOLDED = new Expr.Literal(Term.Literal.Kind.DEFAULT, "");

  /** The same for a string, which is folded only with other strings. */
  static final Expr FOLDED_STRING = new Expr.Literal(Term.Literal.Kind.DEFAULT, "string");

  private static final Set<String> FOLDED_OPERATORS =
      Set.of("+ - * / % << >> >>> & | ^ && || == != < <= > >=".split(" "));

  private Constants() {}

  /** The rule by which a method without arguments is folded; null if it never is. */
  static @Nullable LanguageRule ruleForFolding(String name) {
    if (name.startsWith("unary_")) {
      return LanguageRule.UNARY_OPERATION_IS_FOLDED;
    }
    return isNumericConversion(name) && !name.equals("toByte") && !name.equals("toShort")
        ? LanguageRule.NUMERIC_CONVERSION_IS_FOLDED
        : null;
  }

  static boolean isFoldedBinary(String name) {
    return FOLDED_OPERATORS.contains(name);
  }

  static boolean isNumericConversion(String name) {
    return Set.of("toInt", "toLong", "toChar", "toByte", "toShort", "toFloat", "toDouble")
        .contains(name);
  }

  /** {@code Int.MaxValue} and its like are constants. */
  static boolean isLimitOfNumber(String owner, String name) {
    return (name.equals("MaxValue") || name.equals("MinValue"))
        && Subtyping.isPrimitive(Type.named(owner));
  }

  static Type typeOf(Term.Literal.Kind kind) {
    return switch (kind) {
      case INT -> Type.named("Int");
      case LONG -> Type.named("Long");
      case FLOAT -> Type.named("Float");
      case DOUBLE -> Type.named("Double");
      case CHAR -> Type.named("Char");
      case SYMBOL -> Type.named("Symbol");
      case BOOLEAN -> Type.BOOLEAN;
      case STRING -> Type.STRING;
      case NULL -> Type.NULL;
      case UNIT -> Type.UNIT;
      case DEFAULT -> Type.UNKNOWN;
    };
  }
}
