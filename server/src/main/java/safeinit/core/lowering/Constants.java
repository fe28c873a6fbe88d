package safeinit.core.lowering;

import java.util.Set;
import safeinit.core.Expr;
import safeinit.symbols.Type;
import safeinit.syntax.Term;

/** Literals, and the operations on them that the compiler folds. */
final class Constants {
  static final Expr TRUE = new Expr.Literal(Term.Literal.Kind.BOOLEAN, "true");
  static final Expr FALSE = new Expr.Literal(Term.Literal.Kind.BOOLEAN, "false");

  /** Stands for a constant whose value nothing needs. */
  static final Expr FOLDED = new Expr.Literal(Term.Literal.Kind.DEFAULT, "");

  private Constants() {}

  static boolean isOperator(String name) {
    return !Character.isLetter(name.charAt(0))
        || name.startsWith("unary_")
        || Set.of("toInt", "toLong", "toChar", "toByte", "toShort", "toFloat", "toDouble")
            .contains(name);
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
