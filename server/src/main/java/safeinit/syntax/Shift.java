package safeinit.syntax;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;

/**
 * Moves trees along their text. An element of a list is copied only when it is first asked for, so
 * the bodies that nobody looks at after an edit cost nothing.
 */
public final class Shift {
  private record Anatomy(Constructor<?> constructor, List<Method> parts) {}

  private static final ClassValue<Anatomy> ANATOMY =
      new ClassValue<>() {
        @Override
        protected Anatomy computeValue(Class<?> type) {
          RecordComponent[] components = type.getRecordComponents();
          Class<?>[] types =
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
          try {
            return new Anatomy(
                type.getConstructor(types),
                Arrays.stream(components).map(RecordComponent::getAccessor).toList());
          } catch (NoSuchMethodException e) {
            throw new LinkageError("cannot copy " + type, e);
          }
        }
      };

  private Shift() {}

  static <T> List<T> of(List<T> nodes, int distance) {
    if (nodes instanceof Shifted<T> shifted) {
      return of(shifted.original, shifted.distance + distance);
    }
    return distance == 0 || nodes.isEmpty() ? nodes : new Shifted<>(nodes, distance);
  }

  /** Whether moving the first tree by this distance gives the second. */
  public static boolean leads(@Nullable Object from, @Nullable Object to, int distance) {
    if (from == null || to == null || (from == to && distance == 0)) {
      return from == to;
    }
    if (from instanceof Span span) {
      return span.shifted(distance).equals(to);
    }
    if (from instanceof Integer offset) {
      return to.equals(offset + distance);
    }
    if (from instanceof List<?> list && to instanceof List<?> other) {
      return leadsEach(list, other, distance);
    }
    if (!(from instanceof Record) || from.getClass() != to.getClass()) {
      return from.equals(to);
    }
    for (Method part : ANATOMY.get(from.getClass()).parts()) {
      if (!leads(read(part, from), read(part, to), distance)) {
        return false;
      }
    }
    return true;
  }

  /** Looks at the originals, which copies nothing, and is over at once if they are the same. */
  private static boolean leadsEach(List<?> from, List<?> to, int distance) {
    if (from instanceof Shifted<?> shifted) {
      return leads(shifted.original, to, distance + shifted.distance);
    }
    if (to instanceof Shifted<?> shifted) {
      return leads(from, shifted.original, distance - shifted.distance);
    }
    boolean same = from.size() == to.size();
    for (int i = 0; same && i < from.size(); i++) {
      same = leads(from.get(i), to.get(i), distance);
    }
    return same;
  }

  private static @Nullable Object copy(@Nullable Object part, int distance) {
    if (part instanceof Span span) {
      return span.shifted(distance);
    }
    if (part instanceof Integer offset) {
      return offset + distance; // Some nodes hold their span as two offsets.
    }
    if (part instanceof List<?> list) {
      return of(list, distance);
    }
    return part instanceof Record node ? copyNode(node, distance) : part;
  }

  private static Object copyNode(Record node, int distance) {
    Anatomy anatomy = ANATOMY.get(node.getClass());
    @Nullable Object[] parts = new Object[anatomy.parts().size()];
    boolean same = true;
    for (int i = 0; i < parts.length; i++) {
      Object part = read(anatomy.parts().get(i), node);
      parts[i] = copy(part, distance);
      same &= parts[i] == part;
    }
    try {
      return same ? node : anatomy.constructor().newInstance(parts);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot copy " + node.getClass(), e);
    }
  }

  private static @Nullable Object read(Method part, Object node) {
    try {
      return part.invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + part, e);
    }
  }

  private static final class Shifted<T> extends AbstractList<T> implements RandomAccess {
    final List<T> original;
    final int distance;
    private final @Nullable Object[] copies;

    Shifted(List<T> original, int distance) {
      this.original = original;
      this.distance = distance;
      this.copies = new Object[original.size()];
    }

    @Override
    @SuppressWarnings("unchecked") // A copy has the class of its original.
    public T get(int index) {
      if (copies[index] == null) {
        copies[index] = copy(original.get(index), distance);
      }
      return (T) Objects.requireNonNull(copies[index]);
    }

    @Override
    public int size() {
      return copies.length;
    }
  }
}
