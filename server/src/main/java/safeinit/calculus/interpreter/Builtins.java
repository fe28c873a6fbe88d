package safeinit.calculus.interpreter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import safeinit.calculus.typing.StaticType;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.core.Site;

/** What the prelude does. It runs the program's code just where the library table says so. */
final class Builtins {
  private final Interpreter interpreter;
  private final Control control;
  private final Consumer<String> out;

  /** Objects are numbered as their hash codes are asked for, so that every run is the same. */
  private final Map<Value, Integer> identities = new HashMap<>();

  Builtins(Interpreter interpreter, Consumer<String> out) {
    this.interpreter = interpreter;
    this.control = interpreter.control;
    this.out = out;
  }

  static Value valueOf(Expr.Literal literal) {
    return switch (literal.kind()) {
      case INT -> new Value.Int(Integer.parseInt(literal.text()));
      case BOOLEAN -> new Value.Bool(literal.text().equals("true"));
      case STRING -> new Value.Text(literal.text());
      case NULL -> Value.Constant.NULL;
      default -> Value.Constant.UNIT;
    };
  }

  Value call(Expr.LibraryCall call, List<Value> arguments) {
    Site site = call.site();
    control.spend(site, 1);
    if (interpreter.typing.typeOf(call) instanceof StaticType.Array type) {
      return interpreter.typing.isSizedArray(call)
          ? newArray(site, number(site, arguments.get(0)), type)
          : new Value.Array(arguments.toArray(Value[]::new));
    }
    boolean interpolates = call.name().equals("s");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < arguments.size(); i++) {
      String part = show(site, arguments.get(i));
      text.append(interpolates && i % 2 == 0 ? unescape(part) : part);
    }
    Value.Text whole = text(site, text + (call.name().equals("println") ? "\n" : ""));
    if (interpolates) {
      return whole;
    }
    out.accept(whole.value());
    return Value.Constant.UNIT;
  }

  private static String unescape(String raw) {
    String text = raw.replace("$$", "$");
    try {
      return text.translateEscapes();
    } catch (IllegalArgumentException unknownEscape) {
      return text;
    }
  }

  private Value newArray(Site site, int length, StaticType.Array type) {
    if (length < 0) {
      throw control.stop(
          Stop.Reason.INDEX_OUT_OF_BOUNDS, site, "An array cannot have " + length + " elements.");
    }
    control.spend(site, length);
    Value[] elements = new Value[length];
    Arrays.fill(elements, Value.zeroOf(type.element()));
    return new Value.Array(elements);
  }

  /** A member that the receiver's class does not define. */
  Value call(Site site, Value receiver, String name, List<Value> arguments) {
    Value operand = arguments.isEmpty() ? Value.Constant.UNIT : arguments.get(0);
    if (name.equals("eq") || name.equals("ne")) {
      return new Value.Bool(receiver.equals(operand) == name.equals("eq"));
    }
    if (name.equals("==") || name.equals("!=")) {
      return new Value.Bool(areEqual(site, receiver, operand) == name.equals("=="));
    }
    if (receiver == Value.Constant.NULL) {
      throw control.nullDereference(
          site, name.equals("nn") ? "the cast `.nn` fails" : "it has no `" + name + "`");
    }
    return switch (name) {
      case "nn" -> receiver;
      case "equals" -> new Value.Bool(receiver.equals(operand));
      case "hashCode" -> new Value.Int(hash(receiver));
      case "toString" -> new Value.Text(plainText(receiver));
      default -> ofType(site, receiver, name, operand, arguments);
    };
  }

  private Value ofType(
      Site site, Value receiver, String name, Value operand, List<Value> arguments) {
    if (name.equals("+") && (receiver instanceof Value.Text || operand instanceof Value.Text)) {
      return text(site, plainText(receiver) + show(site, operand));
    }
    if (receiver instanceof Value.Int left) {
      return ofInt(site, left.value(), name, arguments.isEmpty() ? 0 : number(site, operand));
    }
    if (receiver instanceof Value.Text string) {
      return ofString(site, string.value(), name, operand);
    }
    if (receiver instanceof Value.Bool truth) {
      return new Value.Bool(!truth.value());
    }
    Value[] elements = ((Value.Array) receiver).elements;
    if (arguments.isEmpty()) {
      return new Value.Int(elements.length);
    }
    int index = index(site, operand, elements.length - 1);
    if (name.equals("apply")) {
      return elements[index];
    }
    elements[index] = arguments.get(1);
    return Value.Constant.UNIT;
  }

  private Value ofInt(Site site, int left, String name, int right) {
    if (right == 0 && (name.equals("/") || name.equals("%"))) {
      throw control.stop(Stop.Reason.DIVISION_BY_ZERO, site, "The divisor is 0.");
    }
    return switch (name) {
      case "+" -> new Value.Int(left + right);
      case "-" -> new Value.Int(left - right);
      case "*" -> new Value.Int(left * right);
      case "/" -> new Value.Int(left / right);
      case "%" -> new Value.Int(left % right);
      case "max" -> new Value.Int(Math.max(left, right));
      case "min" -> new Value.Int(Math.min(left, right));
      case "abs" -> new Value.Int(Math.abs(left));
      case "unary_-" -> new Value.Int(-left);
      case "<" -> new Value.Bool(left < right);
      case ">" -> new Value.Bool(left > right);
      case "<=" -> new Value.Bool(left <= right);
      case ">=" -> new Value.Bool(left >= right);
      default -> throw new IllegalStateException("Int has no " + name);
    };
  }

  private Value ofString(Site site, String string, String name, Value operand) {
    return switch (name) {
      case "length", "size" -> new Value.Int(string.length());
      case "isEmpty" -> new Value.Bool(string.isEmpty());
      case "toUpperCase" -> text(site, string.toUpperCase(Locale.ROOT));
      case "toLowerCase" -> text(site, string.toLowerCase(Locale.ROOT));
      case "substring" -> text(site, string.substring(index(site, operand, string.length())));
      default -> throw new IllegalStateException("String has no " + name);
    };
  }

  private Value.Text text(Site site, String text) {
    control.spend(site, text.length());
    return new Value.Text(text);
  }

  private int number(Site site, Value value) {
    if (value instanceof Value.Int number) {
      return number.value();
    }
    throw control.nullDereference(site, "it is no number");
  }

  private int index(Site site, Value value, int last) {
    int index = number(site, value);
    if (index < 0 || index > last) {
      throw control.stop(
          Stop.Reason.INDEX_OUT_OF_BOUNDS,
          site,
          "The index " + index + " is not between 0 and " + last + ".");
    }
    return index;
  }

  private boolean areEqual(Site site, Value left, Value right) {
    return left instanceof Value.Instance
        ? interpreter
            .heap
            .call(site, left, Selector.Named.of("equals"), List.of(right))
            .equals(new Value.Bool(true))
        : left.equals(right);
  }

  private String show(Site site, Value value) {
    return plainText(
        value instanceof Value.Instance
            ? interpreter.heap.call(site, value, Selector.Named.of("toString"), List.of())
            : value);
  }

  private String plainText(Value value) {
    if (value instanceof Value.Text text) {
      return text.value();
    }
    if (value instanceof Value.Int number) {
      return Integer.toString(number.value());
    }
    if (value instanceof Value.Bool truth) {
      return Boolean.toString(truth.value());
    }
    if (value instanceof Value.Constant) {
      return value == Value.Constant.UNIT ? "()" : "null";
    }
    String sort = value instanceof Value.Array ? "Array" : "Function";
    return (value instanceof Value.Instance object ? object.cls.name() : sort) + "@" + hash(value);
  }

  private int hash(Value value) {
    if (value instanceof Value.Text text) {
      return text.value().hashCode();
    }
    if (value instanceof Value.Int number) {
      return number.value();
    }
    if (value instanceof Value.Bool truth) {
      return Boolean.hashCode(truth.value());
    }
    identities.putIfAbsent(value, identities.size() + 1);
    return value == Value.Constant.UNIT ? 0 : Objects.requireNonNull(identities.get(value));
  }
}
