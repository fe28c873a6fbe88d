package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.math.BigInteger;
import safeinit.source.Span;
import safeinit.syntax.Term.Literal;
import safeinit.syntax.Term.Literal.Kind;

/** The values of literals. */
final class Literals {
  private static final String ESCAPES = "btnfr";
  private static final String ESCAPED = "\b\t\n\f\r";

  /** No digit after these changes a number's low 64 bits, in base 2 or 16. */
  private static final int SIGNIFICANT_DIGITS = 64;

  private Literals() {}

  static Literal of(Span span, int type, String text, boolean negative) {
    return switch (type) {
      case INTEGER -> integer(span, text.replace("_", ""), negative);
      case REAL -> real(span, (negative ? "-" : "") + text.replace("_", ""));
      case CHARACTER -> new Literal(span, Kind.CHAR, unescape(text, text.length() - 1));
      case STRING -> new Literal(span, Kind.STRING, string(text));
      case SYMBOL -> new Literal(span, Kind.SYMBOL, text.substring(1));
      case NULL -> new Literal(span, Kind.NULL, "null");
      default -> new Literal(span, Kind.BOOLEAN, type == TRUE ? "true" : "false");
    };
  }

  private static Literal integer(Span span, String text, boolean negative) {
    boolean wide = text.endsWith("l") || text.endsWith("L");
    Kind kind = wide ? Kind.LONG : Kind.INT;
    String digits = wide ? text.substring(0, text.length() - 1) : text;
    char base = digits.length() > 1 ? Character.toLowerCase(digits.charAt(1)) : '0';
    if (base != 'x' && base != 'b') {
      int first = 0;
      while (first < digits.length() - 1 && digits.charAt(first) == '0') {
        first++;
      }
      String plain = digits.substring(first);
      return new Literal(span, kind, negative && !plain.equals("0") ? "-".concat(plain) : plain);
    }
    String low = digits.substring(Math.max(2, digits.length() - SIGNIFICANT_DIGITS));
    long bits = new BigInteger("0".concat(low), base == 'x' ? 16 : 2).longValue();
    long value = negative ? -bits : bits;
    return new Literal(span, kind, Long.toString(wide ? value : (int) value));
  }

  private static Literal real(Span span, String text) {
    char suffix = Character.toLowerCase(text.charAt(text.length() - 1));
    String plain = suffix == 'f' || suffix == 'd' ? text.substring(0, text.length() - 1) : text;
    return new Literal(span, suffix == 'f' ? Kind.FLOAT : Kind.DOUBLE, plain);
  }

  private static String string(String text) {
    if (text.startsWith("\"\"\"")) {
      return text.substring(3, text.length() - 3);
    }
    boolean closed = text.length() > 1 && text.endsWith("\"");
    return unescape(text, closed ? text.length() - 1 : text.length());
  }

  /** Decodes the text between its opening quote and an offset. */
  private static String unescape(String text, int end) {
    if (text.indexOf('\\') < 0) {
      return text.substring(1, end);
    }
    StringBuilder value = new StringBuilder();
    int i = 1;
    while (i < end) {
      if (text.charAt(i) == '\\' && i + 1 < end) {
        i = escape(text, i + 1, end, value);
      } else {
        value.append(text.charAt(i++));
      }
    }
    return value.toString();
  }

  /** Appends the escape that follows a backslash, and returns where it ends. */
  private static int escape(String text, int start, int end, StringBuilder value) {
    int first = start;
    while (first < end && text.charAt(first) == 'u') {
      first++;
    }
    int radix = first > start ? 16 : 8;
    int limit = Math.min(end, first + (radix == 16 ? 4 : 3));
    int last = first;
    while (last < limit && Character.digit(text.charAt(last), radix) >= 0) {
      last++;
    }
    if (last > first) {
      value.append((char) Integer.parseInt(text, first, last, radix));
      return last;
    }
    int known = ESCAPES.indexOf(text.charAt(start));
    value.append(known < 0 ? text.charAt(start) : ESCAPED.charAt(known));
    return start + 1;
  }
}
