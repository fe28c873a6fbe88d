package safeinit.globals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.symbols.Member;

/**
 * The context that code runs in, and that objects are made in.
 *
 * @param marked the enclosing regions that the programmer wrote, innermost last
 * @param implied the call in the object's own initializer that led here, if those are told apart
 * @param insideLazy a lazy val of another global object that is being evaluated
 */
public record Region(
    List<Site> marked, @Nullable Site implied, Mode mode, @Nullable Member insideLazy) {
  static final Region NONE = new Region(List.of(), null, Mode.CERTAIN, null);

  public enum Mode {
    CERTAIN,
    /** In a function that was handed to unknown code, which may or may not run it now. */
    DOUBTFUL,
    /** On a thread that the initializer waits for. */
    AWAITED
  }

  Region inside(Site site) {
    List<Site> deeper = new ArrayList<>(marked);
    deeper.add(site);
    return new Region(deeper, implied, mode, insideLazy);
  }

  Region impliedBy(Site site) {
    return new Region(marked, site, mode, insideLazy);
  }

  Region in(Mode other) {
    return new Region(marked, implied, other, insideLazy);
  }

  Region evaluating(Member lazy) {
    return new Region(marked, implied, mode, lazy);
  }
}
