package safeinit.cli.order;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import safeinit.cli.report.TerminalText;

/** A diagram in Graphviz's language. */
final class Dot {
  private static final String RED = ", color=red, fontcolor=red, penwidth=2";

  private Dot() {}

  static String of(Diagram diagram) {
    List<String> lines = new ArrayList<>();
    lines.add("label=" + quote(List.of(diagram.title())));
    lines.add("rankdir=" + (diagram.upwards() ? "BT" : "TB"));
    lines.add("node [shape=box]");
    for (int i = 0; i < diagram.boxes().size(); i++) {
      Diagram.Box box = diagram.boxes().get(i);
      String look =
          switch (box.look()) {
            case PLAIN -> "";
            case FAULT -> RED;
            case DOUBT -> ", style=dashed";
          };
      lines.add("n" + i + " [label=" + quote(box.lines()) + look + "]");
    }
    for (Diagram.Arrow arrow : diagram.arrows()) {
      String look =
          arrow.fault().isEmpty() ? "" : " [label=" + quote(List.of(arrow.fault())) + RED + "]";
      lines.add("n" + arrow.from() + " -> n" + arrow.to() + look);
    }
    return lines.stream().collect(joining(";\n  ", "digraph order {\n  ", ";\n}\n"));
  }

  /** Graphviz reads HTML entities even in a plain string. */
  private static String quote(List<String> lines) {
    return lines.stream()
        .map(TerminalText::printable)
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(joining("\\n", "\"", "\""));
  }
}
