package safeinit.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives a flat chain of operations its precedence and associativity, which terms, patterns and
 * types share. It does not recurse, so a chain may be of any length.
 */
abstract class Operators<T> {
  private static final String[] LEVELS = {"|", "^", "&", "=!", "<>", ":", "+-", "*/%"};

  private final List<T> operands = new ArrayList<>(4);
  private final List<Name> pending = new ArrayList<>(4);

  Operators(T first) {
    operands.add(first);
  }

  abstract T combine(T left, Name operator, T right);

  final void add(Name operator, T right) {
    if (!pending.isEmpty()) {
      int level = precedence(operator.text());
      reduceFrom(operator.text().endsWith(":") ? level + 1 : level);
    }
    pending.add(operator);
    operands.add(right);
  }

  /** The whole chain so far. */
  final T result() {
    reduceFrom(0);
    return operands.get(0);
  }

  /** Goes on from a phrase that was made of {@link #result}. */
  final void restart(T first) {
    operands.set(0, first);
  }

  private void reduceFrom(int level) {
    for (int top = pending.size() - 1; top >= 0; top--) {
      if (level > 0 && precedence(pending.get(top).text()) < level) {
        return;
      }
      T right = operands.remove(top + 1);
      operands.set(top, combine(operands.get(top), pending.remove(top), right));
    }
  }

  private static int precedence(String operator) {
    char first = operator.charAt(0);
    if (Character.isLetter(first) || first == '_' || first == '$') {
      return 1;
    }
    boolean comparison = first == '=' || (operator.length() == 2 && "<>!".indexOf(first) >= 0);
    if (operator.endsWith("=") && !comparison) {
      return 0;
    }
    int level = 0;
    while (level < LEVELS.length && LEVELS[level].indexOf(first) < 0) {
      level++;
    }
    return level + 2;
  }
}
