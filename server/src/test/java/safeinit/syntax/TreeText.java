package safeinit.syntax;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/**
 * Prints a tree compactly: a node is {@code Kind(parts)}, a list {@code [items]}, and a name just
 * itself. Spans, and parts that are absent, empty or false, are left out.
 */
final class TreeText {
  private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

  private TreeText() {}

  static SyntaxTree parse(String text) {
    return Parser.parse(new SourceFile("Test.scala", text));
  }

  /** A line for each statement of the file, then one for each error. */
  static String of(SyntaxTree tree) {
    StringJoiner lines = new StringJoiner("\n");
    tree.statements().forEach(statement -> lines.add(of(statement)));
    for (SyntaxTree.Problem error : tree.errors()) {
      long line = (tree.file().text().substring(0, error.span().start()) + ".").lines().count();
      lines.add("line " + line + ": " + error.message());
    }
    return lines.toString();
  }

  /** The values of a node's components. Two offsets are given as the span that they stand for. */
  static List<Object> parts(Record node) {
    List<Object> parts = new ArrayList<>();
    for (RecordComponent component :
        COMPONENTS.computeIfAbsent(node.getClass(), Class::getRecordComponents)) {
      try {
        Object value = component.getAccessor().invoke(node);
        if (value instanceof Integer end && component.getName().equals("end")) {
          parts.set(0, new Span((Integer) parts.get(0), end));
        } else if (value != null && !value.equals(false)) {
          parts.add(value.equals(true) ? component.getName() : value);
        }
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(component.getName(), e);
      }
    }
    return parts;
  }

  private static String of(Object node) {
    if (node instanceof List<?> list) {
      return list.isEmpty() ? "" : "[" + join(list) + "]";
    } else if (node instanceof Term.Literal literal) {
      return of(literal.kind()) + ":" + literal.text().replace("\n", "\\n");
    } else if (node instanceof Modifiers modifiers) {
      return join(List.of(join(List.copyOf(modifiers.keywords())), join(modifiers.annotations())));
    } else if (node instanceof Pattern.Bind bind && bind.pattern() instanceof Pattern.Wildcard) {
      return "?" + bind.name().text();
    } else if (node instanceof Arguments list) {
      String style = list.style() == Arguments.Style.PARENTHESES ? "" : of(list.style()) + ": ";
      return "<" + style + join(list.values()) + ">";
    } else if (node instanceof Arguments.Argument argument) {
      String name = argument.name() == null ? "" : argument.name().text() + "=";
      return name + of(argument.value()) + (argument.spread() ? "*" : "");
    } else if (node instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    } else if (node instanceof Record record && !(node instanceof Span)) {
      String parts = join(parts(record));
      boolean name =
          node instanceof Name || node instanceof Term.Ident || node instanceof TypeTree.Ident;
      return name
          ? parts
          : node.getClass().getSimpleName() + (parts.isEmpty() ? "" : "(" + parts + ")");
    }
    return node instanceof Span ? "" : node.toString().replace("\n", "\\n");
  }

  private static String join(List<?> nodes) {
    return String.join(" ", nodes.stream().map(TreeText::of).filter(s -> !s.isEmpty()).toList());
  }
}
