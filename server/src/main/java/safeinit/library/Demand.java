package safeinit.library;

/**
 * How much of a lazy collection a method asks for. Each demand includes those before it.
 *
 * <p>A function that the collection keeps is filed under the least demand that runs it. In {@code
 * items.iterator.filter(p).map(f) ++ more}, {@code hasNext} runs only {@code p}, {@code next} also
 * runs {@code f}, and it takes a traversal such as {@code toList} to reach {@code more}.
 */
public enum Demand {
  NOTHING,
  /** Whether there is an element. */
  PRESENCE,
  /** The first element. */
  FIRST,
  /** What follows the first element. */
  SECOND,
  /** Every element. */
  ALL,
  /** The value for a key that a map may lack. */
  DEFAULT,
  /** The order of two elements. Only a method that {@code orders} asks for it, and for no other. */
  ORDER,
  /** A task whose result is only a value, even if that is a future or an effect. */
  VALUE,
  /** Part of an effect that runs on another thread, even if the calling thread runs the rest. */
  ELSEWHERE,
  /** The handling of a message to an actor. */
  MESSAGE;

  /** Whether it is about the elements, so that it changes when they are moved. */
  public boolean isForElements() {
    return compareTo(ALL) <= 0;
  }
}
