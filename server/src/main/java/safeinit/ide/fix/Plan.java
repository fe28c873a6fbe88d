package safeinit.ide.fix;

import java.util.Optional;
import java.util.function.Function;

/**
 * A way to arrive at a fix. It holds text and spans, but no symbols, since those do not survive a
 * trial.
 */
sealed interface Plan {
  /** What to call the fix before it is found. */
  String title();

  /** The fix to propose. It has yet to be proven. */
  Optional<Fix> search(Trial trial);

  static Plan of(Fix fix) {
    return new Ready(fix);
  }

  /** One whose edits are known from the start. */
  record Ready(Fix fix) implements Plan {
    @Override
    public String title() {
      return fix.title();
    }

    @Override
    public Optional<Fix> search(Trial trial) {
      return Optional.of(fix);
    }
  }

  /** One that has to try edits out. */
  record Search(String title, Function<Trial, Optional<Fix>> method) implements Plan {
    @Override
    public Optional<Fix> search(Trial trial) {
      return method.apply(trial);
    }
  }
}
