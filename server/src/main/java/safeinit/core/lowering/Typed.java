package safeinit.core.lowering;

import java.util.List;
import safeinit.core.Expr;
import safeinit.symbols.Type;

/** A lowered expression, with as much of its type as is known. */
record Typed(Expr expr, Type type) {
  static final Typed UNKNOWN = new Typed(Expr.UNKNOWN, Type.UNKNOWN);
  static final Typed UNIT = new Typed(Expr.UNIT, Type.UNIT);

  static Typed unit(Expr expr) {
    return new Typed(expr, Type.UNIT);
  }

  Typed after(List<Expr> statements) {
    return new Typed(Expr.block(statements, expr), type);
  }
}
