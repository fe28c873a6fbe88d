package safeinit.cli.order;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import safeinit.cli.report.TerminalText;

/** A diagram as a Mermaid flowchart. */
final class Mermaid {
  private static final String RED = "stroke:#d00,stroke-width:2px";

  /** The punctuation that means nothing to Mermaid, nor to the Markdown and HTML in its labels. */
  private static final String HARMLESS = " .,()=/?!'";

  private Mermaid() {}

  static String of(Diagram diagram) {
    List<String> lines = new ArrayList<>();
    lines.add("flowchart " + (diagram.upwards() ? "BT" : "TB"));
    lines.add("accTitle: " + diagram.title());
    for (int i = 0; i < diagram.boxes().size(); i++) {
      Diagram.Box box = diagram.boxes().get(i);
      String look =
          switch (box.look()) {
            case PLAIN -> "";
            case FAULT -> ":::fault";
            case DOUBT -> ":::doubt";
          };
      lines.add("n" + i + "[" + quote(box.lines()) + "]" + look);
    }
    List<String> red = new ArrayList<>();
    for (int i = 0; i < diagram.arrows().size(); i++) {
      Diagram.Arrow arrow = diagram.arrows().get(i);
      String link =
          arrow.fault().isEmpty() ? " --> " : " ==>|" + quote(List.of(arrow.fault())) + "| ";
      lines.add("n" + arrow.from() + link + "n" + arrow.to());
      if (!arrow.fault().isEmpty()) {
        red.add(Integer.toString(i));
      }
    }
    if (!red.isEmpty()) {
      lines.add("linkStyle " + String.join(",", red) + " " + RED);
    }
    lines.add("classDef fault " + RED);
    lines.add("classDef doubt stroke-dasharray:4");
    return String.join("\n  ", lines) + "\n";
  }

  private static String quote(List<String> lines) {
    return lines.stream().map(Mermaid::escape).collect(joining("<br>", "\"", "\""));
  }

  /**
   * Mermaid takes two dollars for a formula even when they are escaped, so a space of no width
   * parts them.
   */
  private static String escape(String text) {
    return TerminalText.printable(text)
        .replaceAll("\\$(?=\\$)", "\\$\u200B")
        .codePoints()
        .mapToObj(
            point ->
                Character.isLetterOrDigit(point) || HARMLESS.indexOf(point) >= 0
                    ? Character.toString(point)
                    : "#" + point + ";")
        .collect(joining());
  }
}
