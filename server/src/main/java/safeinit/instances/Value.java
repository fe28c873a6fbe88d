package safeinit.instances;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Guard;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * How finished an object is: {@code Hot ⊑ This, Warm, Fun, Held ⊑ Cold}. Values nest, and {@link
 * Heights} cuts them, so there are finitely many and the analysis ends.
 */
@SuppressWarnings("ClassInitializationDeadlock") // One thread at a time runs the checkers.
public sealed interface Value extends Atom {
  Values<Value> HOT = Values.of(new Hot());

  /** It and everything that it reaches is initialized. */
  record Hot() implements Value {}

  /** Hot, and known exactly. */
  record Known(Constant constant, @Nullable Guard guard) implements Value, Atom.Known {}

  /** Hot, and of a known class, so that an unfinished argument can be followed into its methods. */
  record Exact(ClassSymbol cls) implements Value, Atom.Instance {}

  /** Hot, and given by a member of such an object. What it is is worked out only on demand. */
  record DeferredResult(Exact maker, Member member, List<Values<Value>> givens) implements Value {}

  /** The object whose construction is being checked. Its parameters and outers are hot. */
  record This(ClassSymbol cls) implements Value, Atom.Instance {}

  /** All its fields are assigned, but it reaches something unfinished. */
  record Warm(Member constructor, Enclosure<Value> outer, List<Values<Value>> arguments)
      implements Value, Atom.Instance {
    @Override
    public ClassSymbol cls() {
      return constructor.owner();
    }

    @Override
    public int height() {
      return Math.max(outer.height() + 1, Atom.above(arguments));
    }
  }

  record Fun(Routine routine, Enclosure<Value> enclosure) implements Value, Atom.Closure {
    @Override
    public int height() {
      return enclosure.height() + 1;
    }
  }

  /** A library's collection, option or tuple with something unfinished in it. */
  record Held(String type, List<Values<Value>> slots) implements Value, Atom.Container {
    @Override
    public int height() {
      return Atom.above(slots);
    }
  }

  /**
   * It may not be used, unless what it was widened from can be promoted by then.
   *
   * @param origin empty if that is forgotten too
   */
  record Cold(Values<Value> origin) implements Value {
    @Override
    public int height() {
      return origin.isEmpty() ? 0 : origin.height() + 1;
    }
  }

  /** The values that it is made of. */
  default List<Values<Value>> parts() {
    if (this instanceof Warm warm) {
      List<Values<Value>> parts = warm.outer().parts();
      parts.addAll(warm.arguments());
      return parts;
    }
    if (this instanceof Fun fun) {
      return fun.enclosure().parts();
    }
    if (this instanceof Cold cold) {
      return List.of(cold.origin());
    }
    return this instanceof Held held ? held.slots() : List.of();
  }

  /** Whether the object under construction is known to be in it, at any depth. */
  default boolean holdsThis() {
    return this instanceof This || (height() > 0 && holdThis(parts()));
  }

  static boolean holdThis(List<Values<Value>> all) {
    for (Values<Value> values : all) {
      if (!values.all(value -> !value.holdsThis())) {
        return true;
      }
    }
    return false;
  }

  default boolean isHot() {
    return this instanceof Hot
        || this instanceof Known
        || this instanceof Exact
        || this instanceof DeferredResult
        || (this instanceof Fun fun && areHot(fun.enclosure()));
  }

  static boolean areHot(Values<Value> values) {
    return values.all(Value::isHot);
  }

  static boolean areHot(List<Values<Value>> all) {
    for (Values<Value> values : all) {
      if (!areHot(values)) {
        return false;
      }
    }
    return true;
  }

  static boolean areHot(Enclosure<Value> enclosure) {
    return areHot(enclosure.self()) && (enclosure.locals().isEmpty() || areHot(enclosure.parts()));
  }
}
