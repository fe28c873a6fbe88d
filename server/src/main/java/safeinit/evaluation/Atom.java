package safeinit.evaluation;

import org.jspecify.annotations.Nullable;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.symbols.ClassSymbol;

/**
 * The sorts of thing that shared code can work with. A checker's other values are its own affair.
 */
public interface Atom {
  /** How deep other values are nested in it: 0 if none are. */
  default int height() {
    return 0;
  }

  /** The height of something that is made of these. */
  static <A> int above(Iterable<Values<A>> parts) {
    int highest = 0;
    for (Values<A> part : parts) {
      highest = Math.max(highest, part.height());
    }
    return highest + 1;
  }

  /** A value that is known exactly, and so can decide a branch. */
  interface Known extends Atom {
    Constant constant();

    /** What must hold for the value to be this one. Null if it depends on nothing. */
    default @Nullable Guard guard() {
      return null;
    }
  }

  /** An object whose exact class is known. */
  interface Instance extends Atom {
    ClassSymbol cls();
  }

  /** A function value or a by-name argument. */
  interface Closure extends Atom {
    Routine routine();
  }

  /** A library's object that holds others. A tuple has a slot for each; any other has these two. */
  interface Container extends Atom {
    int ELEMENTS = 0;

    /** The functions that run when it is consumed. */
    int DEFERRED = 1;

    /** The library table's name for its class. */
    String type();
  }

  /**
   * A value of a global {@code Enumeration} that was given no name, and so has to search for it.
   */
  interface UnnamedValue extends Atom {
    ClassSymbol enumeration();
  }
}
