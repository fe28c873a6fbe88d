package safeinit.lsp;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import safeinit.ide.hover.Line;

/** The two formats of a hover. */
enum Markup {
  PLAIN,
  MARKDOWN;

  MarkupContent of(List<List<Line>> sections) {
    Stream<String> texts = sections.stream().map(this::section);
    return this == MARKDOWN
        ? new MarkupContent(MarkupKind.MARKDOWN, texts.collect(joining("\n\n---\n\n")))
        : new MarkupContent(MarkupKind.PLAINTEXT, texts.collect(joining("\n\n")));
  }

  private String section(List<Line> lines) {
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      boolean apart =
          this == MARKDOWN ? line.style() != Line.Style.ITEM : line.style() == Line.Style.CAPTION;
      text.append(text.isEmpty() ? "" : apart ? "\n\n" : "\n").append(line(line));
    }
    return text.toString();
  }

  private String line(Line line) {
    String text = this == MARKDOWN ? escaped(line.text()) : line.text();
    return switch (line.style()) {
      case CAPTION -> stressed("*", text);
      case ITEM -> "- " + text;
      case SENTENCE -> line.term().isEmpty() ? text : stressed("**", line.term()) + ": " + text;
    };
  }

  private String stressed(String mark, String text) {
    return this == MARKDOWN ? mark + text + mark : text;
  }

  /**
   * Names become code spans, in which nothing is markup. All that could be is escaped elsewhere.
   */
  private static String escaped(String text) {
    String[] pieces = text.replaceAll("\\R", " ").split("`", -1);
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < pieces.length; i++) {
      boolean name = i % 2 == 1 && !pieces[i].isEmpty();
      result.append(
          name ? "`" + pieces[i] + "`" : pieces[i].replaceAll("[\\\\*_\\[\\]<>&~|#$]", "\\\\$0"));
    }
    return result.toString();
  }
}
