package safeinit.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /** Whether some of the object's fields may still be unassigned. */
  default boolean isUnderConstruction(A object) {
    return true;
  }

  /** An {@code App} reads its {@code args}. Gives whether they are still null. */
  default boolean readProgramArguments(Site site, A object) {
    return false;
  }

  /** An {@code Enumeration}'s method needs all these fields, which are assigned in this order. */
  default void readForEnumeration(Site site, A object, List<Member> fields, EnumerationUse use) {
    if (!fields.isEmpty()) {
      read(site, object, fields.get(fields.size() - 1));
    }
  }

  /** An {@link Atom.UnnamedValue}, if the checker tracks those. */
  default @Nullable Values<A> unnamedValueOf(A enumeration) {
    return null;
  }
}
