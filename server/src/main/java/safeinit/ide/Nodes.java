package safeinit.ide;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;
import safeinit.syntax.SyntaxTree;

/**
 * Walks a syntax tree without knowing its shape. A node is any of its records that has a span; the
 * others, such as a template, only group nodes.
 */
public final class Nodes {
  private record Accessors(@Nullable Method span, List<Method> parts) {}

  private static final ClassValue<Accessors> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected Accessors computeValue(Class<?> type) {
          Method span =
              Stream.of(type.getMethods())
                  .filter(method -> method.getName().equals("span"))
                  .findFirst()
                  .orElse(null);
          List<Method> parts =
              Stream.of(type.getRecordComponents())
                  .filter(component -> component.getType() != Span.class)
                  .map(RecordComponent::getAccessor)
                  .toList();
          return new Accessors(span, parts);
        }
      };

  private Nodes() {}

  /** The nodes around a span, the innermost first. */
  public static List<Record> around(SyntaxTree tree, Span span) {
    List<Record> path = new ArrayList<>();
    List<? extends Record> level = nodesOf(List.of(tree.statements()));
    while (true) {
      Optional<? extends Record> next =
          level.stream().filter(node -> spanOf(node).encloses(span)).findFirst();
      if (next.isEmpty()) {
        Collections.reverse(path);
        return path;
      }
      path.add(next.get());
      level = childrenOf(next.get());
    }
  }

  /** The nodes around one character, the innermost first. */
  public static List<Record> at(SyntaxTree tree, int offset) {
    return around(tree, new Span(offset, offset + 1));
  }

  /** A part of a tree and all the nodes in it. */
  public static Stream<Record> within(Object part) {
    return nodesOf(List.of(part)).stream()
        .flatMap(node -> Stream.concat(Stream.of(node), within(childrenOf(node))));
  }

  public static List<Record> childrenOf(Record node) {
    return nodesOf(partsOf(node));
  }

  public static Span spanOf(Record node) {
    return (Span) read(Objects.requireNonNull(ACCESSORS.get(node.getClass()).span()), node);
  }

  private static List<Record> nodesOf(List<?> parts) {
    List<Record> nodes = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof List<?> list) {
        nodes.addAll(nodesOf(list));
      } else if (part instanceof Record node) {
        boolean groups = ACCESSORS.get(node.getClass()).span() == null;
        nodes.addAll(groups ? childrenOf(node) : List.of(node));
      }
    }
    return nodes;
  }

  private static List<Object> partsOf(Record node) {
    return ACCESSORS.get(node.getClass()).parts().stream().map(part -> read(part, node)).toList();
  }

  private static Object read(Method accessor, Record node) {
    try {
      return accessor.invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + accessor, e);
    }
  }
}
