package safeinit.calculus.interpreter;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;

/**
 * What running code sees.
 *
 * @param home the class that the code is written in, if it has a {@code this}
 */
record Frame(@Nullable ClassSymbol home, Value self, Map<Variable, Cell> locals) {
  static Frame of(@Nullable ClassSymbol home, Value self) {
    return new Frame(home, self, new HashMap<>());
  }

  /** With the same cells, but blind to what is bound later, as in a loop's next round. */
  Frame copy() {
    return new Frame(home, self, new HashMap<>(locals));
  }

  /** Goes out, class by class, to the code that runs on {@code level}. */
  Frame at(@Nullable ClassSymbol level) {
    Frame frame = this;
    while (frame.home != level && frame.self instanceof Value.Instance instance) {
      frame = Objects.requireNonNull(instance.outers.get(frame.home)).get();
    }
    return frame;
  }

  Cell cell(Variable variable) {
    return Objects.requireNonNull(locals.get(variable), variable.name());
  }
}
