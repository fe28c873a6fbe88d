package safeinit.evaluation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The rules of one checker, which the shared {@link Evaluator} asks at each step. */
public interface Domain<A extends Atom> {
  /** The height that an argument without {@code @widen} is kept to. */
  int USUAL_HEIGHT = -1;

  Store<A> store();

  /** A value with nothing in it to track: a literal, or what a library gives. */
  Values<A> plain();

  /** The constant, or {@link #plain} if the checker does not track it. */
  Values<A> known(Constant constant, @Nullable Guard guard);

  /** The result of a test for null, which the object checker decides in every mode. */
  default Values<A> decided(boolean truth) {
    return known(Constant.of(truth), null);
  }

  Pruning pruning();

  /**
   * Whether the object's field holds false or null, as Booleans that each name their {@link Guard}.
   * Null if the field's value tells all that the checker knows.
   */
  default @Nullable Values<A> holdsDefault(A object, Member field) {
    return null;
  }

  /** Code that runs only while the guard holds. */
  default Values<A> guardedBy(Guard guard, Supplier<Values<A>> code) {
    return code.get();
  }

  /** Code that runs only if the assumption is right. */
  Values<A> assuming(Assumption assumption, Supplier<Values<A>> code);

  /** Unless {@code starts}, the object is only named. */
  Values<A> global(Site site, ClassSymbol object, boolean starts);

  /** Keeps an argument's value finite. */
  Values<A> widen(Values<A> argument, int height);

  Values<A> instantiate(
      Site site, Member constructor, Enclosure<A> outer, List<Values<A>> arguments);

  /** Most calls go on to {@link Dispatcher#call}. */
  Values<A> call(Site site, A receiver, Selector selector, List<Values<A>> arguments);

  /** Makes one call for each of the receivers or functions that a value may be. */
  default Values<A> forEachTarget(Site site, Values<A> targets, Function<A, Values<A>> call) {
    return targets.flatMap(call);
  }

  /** Runs a routine that has source. */
  Values<A> run(Site site, Routine routine, Enclosure<A> enclosure, List<Values<A>> arguments);

  /** Most calls go on to {@link LibraryCalls#apply}. */
  Values<A> library(LibraryCall<A> call);

  /** Runs a method without source that may recur, such as a case class's {@code toString}. */
  Values<A> generated(Site site, A receiver, String method, Runnable code);

  /** The value goes to code that cannot be followed. */
  void escape(Site site, Values<A> value, String how);

  Values<A> inRegion(Site site, Supplier<Values<A>> body);

  /** Code that another thread runs: at the moment it is started, or when it is {@code awaited}. */
  void onOtherThread(Site site, boolean awaited, Runnable code);

  /** The present thread lets those go on that wait for a latch, a queue or a promise. */
  default void release(Site site, A signal) {}

  /**
   * The present thread waits until one other has released the signal, or until {@code all} have.
   */
  default void await(Site site, A signal, boolean all) {}

  /** The value is matched against patterns, or returned from the middle of a method. */
  default Values<A> handOver(Site site, Values<A> value, String how) {
    return value;
  }

  /** Something that is no function with a known body is evaluated as if it might be one. */
  default Values<A> forced(Site site, A value) {
    return Values.of(value);
  }
}
