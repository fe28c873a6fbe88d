package safeinit.instances;

import java.util.Collections;
import java.util.List;
import safeinit.core.Bodies;
import safeinit.core.Routine;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.Member;
import safeinit.symbols.SourceUnit;

/** What a summary is of: some code, with the abstract values that it starts from. */
public sealed interface Context {
  /** For a construction, the constructor that it starts with. */
  Routine routine();

  Enclosure<Value> enclosure();

  List<Values<Value>> arguments();

  record Run(Routine routine, Enclosure<Value> enclosure, List<Values<Value>> arguments)
      implements Context {
    /** A method called with hot arguments, or a field's initializer. */
    public static Run of(Value receiver, Member member) {
      return new Run(
          Routine.of(member),
          Enclosure.of(Values.of(receiver)),
          Collections.nCopies(member.shape().arity(), Value.HOT));
    }

    /** An initializer that does not use its object has one context for all warm objects. */
    static Run initializer(Value object, Member field, Bodies bodies) {
      boolean ignoresObject =
          object instanceof Value.Warm && !bodies.captures(Routine.of(field)).self();
      return of(ignoresObject ? new Value.Hot() : object, field);
    }
  }

  /** The file that has the code, or the class that is constructed. */
  default SourceUnit unit() {
    return routine().member().unit();
  }

  /** All the constructors of a {@code This} or a {@code Warm}. */
  record Construct(Value object) implements Context {
    @Override
    public Routine routine() {
      return Routine.of(
          object instanceof Value.Warm warm
              ? warm.constructor()
              : ((Value.This) object).cls().constructor());
    }

    @Override
    public Enclosure<Value> enclosure() {
      return object instanceof Value.Warm warm ? warm.outer() : Enclosure.of(Value.HOT);
    }

    @Override
    public List<Values<Value>> arguments() {
      return object instanceof Value.Warm warm ? warm.arguments() : List.of();
    }
  }
}
