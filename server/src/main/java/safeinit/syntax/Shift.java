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
final class Shift {
  private record Anatomy(Constructor<?> constructor, Method[] parts) {}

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
                Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new));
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

  private static @Nullable Object copy(@Nullable Object part, int distance) {
    if (part instanceof Span span) {
      return new Span(span.start() + distance, span.end() + distance);
    }
    if (part instanceof List<?> list) {
      return of(list, distance);
    }
    return part instanceof Record node ? copyNode(node, distance) : part;
  }

  private static Object copyNode(Record node, int distance) {
    Anatomy anatomy = ANATOMY.get(node.getClass());
    @Nullable Object[] parts = new Object[anatomy.parts().length];
    boolean same = true;
    try {
      for (int i = 0; i < parts.length; i++) {
        Object part = anatomy.parts()[i].invoke(node);
        parts[i] = copy(part, distance);
        same &= parts[i] == part;
      }
      return same ? node : anatomy.constructor().newInstance(parts);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot copy " + node.getClass(), e);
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
