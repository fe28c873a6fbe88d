package safeinit.calculus;

import java.util.List;
import java.util.Locale;
import safeinit.calculus.effects.EffectChecker;
import safeinit.calculus.freedom.FreedomChecker;
import safeinit.calculus.modes.ModeChecker;
import safeinit.calculus.typing.Typing;
import safeinit.finding.Finding;

/** A set of rules for the initialization of classes. Global objects have one set under all. */
public enum Model {
  /** The class checker, which needs no annotations and no types. */
  ABSTRACT,
  EFFECTS,
  MODES,
  FREEDOM;

  /** The name that users see and write. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What the model rejects in a well-typed program. The class checker reports for itself. */
  public List<Finding> violationsIn(Typing typing) {
    return switch (this) {
      case ABSTRACT -> List.of();
      case EFFECTS -> EffectChecker.check(typing);
      case MODES -> ModeChecker.check(typing);
      case FREEDOM -> FreedomChecker.check(typing);
    };
  }
}
