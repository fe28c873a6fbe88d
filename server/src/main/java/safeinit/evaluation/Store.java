package safeinit.evaluation;

import java.util.List;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** How a checker keeps values: in fields, variables, closures and containers. */
public interface Store<A extends Atom> {
  Values<A> read(Site site, A object, Member field);

  void write(Site site, A object, Member field, Values<A> value);

  /** What is around the part of the object that belongs to this class. */
  Enclosure<A> outerOf(A object, ClassSymbol cls);

  Values<A> closure(Routine routine, Enclosure<A> enclosure);

  Enclosure<A> enclosureOf(A closure);

  /** What a {@code var} is bound to; reads and writes get it back as {@code binding}. */
  Values<A> declare(Variable variable, Values<A> initial);

  Values<A> readVariable(Site site, Values<A> binding);

  void writeVariable(Site site, Variable variable, Values<A> binding, Values<A> value);

  Values<A> container(Site site, String type, List<Values<A>> slots);

  List<Values<A>> slotsOf(A container);

  /** The receiver, which need not be a container, keeps the value from now on. */
  void add(Site site, A receiver, Values<A> value);

  /** What may be inside a value whose parts are not tracked. */
  Values<A> hiddenIn(Values<A> value);

  void thrown(Site site, Values<A> exception);

  Values<A> caught();
}
