package safeinit.evaluation;

import safeinit.core.Routine;
import safeinit.symbols.ClassSymbol;

/**
 * The sorts of thing that shared code can work with. A checker's other values are its own affair.
 */
public interface Atom {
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
}
