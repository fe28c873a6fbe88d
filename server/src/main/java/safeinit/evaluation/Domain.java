package safeinit.evaluation;

import java.util.List;
import java.util.function.Supplier;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The rules of one checker, which the shared {@link Evaluator} asks at each step. */
public interface Domain<A extends Atom> {
  /** The height that an argument without {@code @widen} is kept to. */
  int USUAL_HEIGHT = -1;

  /** A value with nothing in it to track: a literal, or what a library gives. */
  Values<A> plain();

  /** Unless {@code starts}, the object is only named. */
  Values<A> global(Site site, ClassSymbol object, boolean starts);

  Values<A> closure(Routine routine, Enclosure<A> enclosure);

  Enclosure<A> enclosureOf(A closure);

  /** What is around the part of the object that belongs to this class. */
  Enclosure<A> outerOf(Site site, A object, ClassSymbol cls);

  /** Keeps an argument's value finite. */
  Values<A> widen(Values<A> argument, int height);

  Values<A> instantiate(
      Site site, Member constructor, Enclosure<A> outer, List<Values<A>> arguments);

  /** Most calls go on to {@link Dispatcher#call}. */
  Values<A> call(Site site, A receiver, Selector selector, List<Values<A>> arguments);

  /** Runs a routine that has source. */
  Values<A> run(Site site, Routine routine, Enclosure<A> enclosure, List<Values<A>> arguments);

  /** Most calls go on to {@link LibraryCalls#apply}. */
  Values<A> library(LibraryCall<A> call);

  Values<A> read(Site site, A object, Member field);

  void write(Site site, A object, Member field, Values<A> value);

  /** What a {@code var} is bound to; reads and writes get it back as {@code binding}. */
  Values<A> declare(Variable variable, Values<A> initial);

  Values<A> readVariable(Site site, Values<A> binding);

  void writeVariable(Site site, Variable variable, Values<A> binding, Values<A> value);

  /** The value is matched against patterns. */
  default Values<A> inspect(Site site, Values<A> value) {
    return value;
  }

  /** Something that is no function of a known body is evaluated as if it might be one. */
  default Values<A> forced(Site site, A value) {
    return Values.of(value);
  }

  /** A local that an enclosure does not list. */
  default Values<A> uncaptured(Enclosure<A> enclosure) {
    return plain();
  }

  /** What is inside a value that is no container. */
  default Values<A> contentsOfOther(A value) {
    return plain();
  }

  /**
   * Runs a method without source that calls others, such as a case class's {@code toString}, once.
   */
  Values<A> generated(Site site, A receiver, String method, Runnable code);

  /** The value is returned from the middle of a method. */
  default Values<A> returned(Site site, Values<A> value) {
    return value;
  }

  void thrown(Site site, Values<A> exception);

  Values<A> caught();

  Values<A> inRegion(Site site, Supplier<Values<A>> body);

  /** Code that another thread runs: at the moment it is started, or when it is {@code awaited}. */
  void onOtherThread(Site site, boolean awaited, Runnable code);

  Values<A> container(Site site, String type, List<Values<A>> slots);

  List<Values<A>> slotsOf(A container);

  /** The receiver, which need not be a container, keeps the value from now on. */
  void store(Site site, A receiver, Values<A> value);

  /** The value goes to code that cannot be followed. */
  void escape(Site site, Values<A> value, String callee);
}
