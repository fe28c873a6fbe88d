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
 * @param aside null for code that the initializer itself certainly runs
 * @param insideLazy a lazy val of another global object that is being evaluated
 */
public record Region(
    List<Site> marked, @Nullable Site implied, @Nullable Aside aside, @Nullable Member insideLazy) {
  static final Region NONE = new Region(List.of(), null, null, null);

  /** Code that is run by someone else, because of what happens at the site. */
  public sealed interface Aside {}

  /** A function was handed to unknown code, which may or may not run it now. */
  public record Escaped(Site site, String how) implements Aside {}

  /** It runs only if an assumption is right, which the trail names. */
  public record Assumed() implements Aside {}

  /** The initializer waits for another thread. */
  public record Awaited(Site site) implements Aside {}

  /** A thread that the initializer has started, and goes on without. */
  public record Started(Site site) implements Aside {}

  /**
   * A handler that the program has registered with a library, perhaps before this object starts.
   */
  public record Registered() implements Aside {}

  boolean isCertain() {
    return aside == null;
  }

  boolean isDoubtful() {
    return aside != null && !(aside instanceof Awaited);
  }

  Region inside(Site site) {
    List<Site> deeper = new ArrayList<>(marked);
    deeper.add(site);
    return new Region(deeper, implied, aside, insideLazy);
  }

  Region impliedBy(Site site) {
    return new Region(marked, site, aside, insideLazy);
  }

  Region in(Aside other) {
    return new Region(marked, implied, other, insideLazy);
  }

  Region evaluating(Member lazy) {
    return new Region(marked, implied, aside, lazy);
  }
}
