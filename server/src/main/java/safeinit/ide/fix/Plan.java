package safeinit.ide.fix;

import java.util.Optional;

/**
 * A way to arrive at a fix. It holds text and spans, but no symbols, since those do not survive a
 * trial.
 */
interface Plan {

  /** The fix to propose. It has yet to be proven. */
  Optional<Fix> search(Trial trial);

  static Plan of(Fix fix) {
    return trial -> Optional.of(fix);
  }
}
