package safeinit.calculus.interpreter;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import safeinit.calculus.typing.StaticType;
import safeinit.core.Routine;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** What an expression evaluates to. Equal values are those that {@code eq} holds for. */
sealed interface Value {
  enum Constant implements Value {
    UNIT,
    NULL
  }

  record Int(int value) implements Value {}

  record Bool(boolean value) implements Value {}

  record Text(String value) implements Value {}

  final class Array implements Value {
    final Value[] elements;

    Array(Value[] elements) {
      this.elements = elements;
    }
  }

  final class Function implements Value {
    final Routine routine;
    final Frame captured;

    Function(Routine routine, Frame captured) {
      this.routine = routine;
      this.captured = captured;
    }
  }

  final class Instance implements Value {
    final ClassSymbol cls;

    /** A field that is not assigned yet has no entry. */
    final Map<Member, Value> fields = new HashMap<>();

    final Map<Member, Cell> lazies = new HashMap<>(0);

    /** For the class and each ancestor, the code around it. */
    final Map<ClassSymbol, Supplier<Frame>> outers = new HashMap<>(0);

    Instance(ClassSymbol cls) {
      this.cls = cls;
    }
  }

  /** What {@code var f: T = _} and a new array hold. */
  static Value zeroOf(StaticType type) {
    if (type == StaticType.Basic.INT) {
      return new Int(0);
    }
    if (type == StaticType.Basic.BOOLEAN) {
      return new Bool(false);
    }
    return type == StaticType.Basic.UNIT ? Constant.UNIT : Constant.NULL;
  }
}
