package safeinit.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import safeinit.finding.Finding;
import safeinit.finding.Finding.Note;
import safeinit.source.Location;

/** Findings for a person: the place with its source line, the path that leads there, the advice. */
final class TextFormat {
  /** A longer trace shows only this many steps at each end. */
  private static final int TRACE_END = 12;

  private static final int MOST_RELATED = 4;

  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";
  private static final String CYAN = "1;36";

  private final Format.Options options;
  private final Writer out;

  TextFormat(Format.Options options, Writer out) {
    this.options = options;
    this.out = out;
  }

  void write(Report report) throws IOException {
    for (Finding finding : report.shown(options.notes())) {
      write(finding, finding.rule().id());
      line("");
    }
    line(paint(BOLD, Summary.of(report, options.notes())));
  }

  void write(Finding finding, String name) throws IOException {
    String colour =
        switch (finding.severity()) {
          case INFO -> CYAN;
          case WARNING -> YELLOW;
          case ERROR -> RED;
        };
    String margin = " ".repeat(digitsOfLastLine(finding));
    String label = Summary.word(finding.severity()) + "[" + name + "]";
    line(paint(colour, label) + paint(BOLD, ": " + finding.problem()));
    line(margin + paint(BLUE, "--> ") + plain(finding.location().toString()));
    if (finding.location().file().refusal().isEmpty()) {
      line(margin + paint(BLUE, " |"));
      excerpt(finding.location(), "", margin, "^", colour);
    }
    trace(finding.trace(), margin);
    related(finding, margin);
    if (!finding.advice().isEmpty()) {
      line(heading(margin, "help:") + " " + plain(finding.advice()));
    }
  }

  private void trace(List<Note> steps, String margin) throws IOException {
    if (steps.isEmpty()) {
      return;
    }
    line(heading(margin, "trace:"));
    int skipped = steps.size() - 2 * TRACE_END;
    for (int i = 0; i < steps.size(); i++) {
      if (skipped <= 1 || i < TRACE_END || i >= TRACE_END + skipped) {
        note(margin + "   " + paint(BOLD, (i + 1) + "."), steps.get(i), margin);
      } else if (i == TRACE_END) {
        line(margin + "   " + omitted(skipped, "step"));
      }
    }
  }

  /** The related places that the reader has not seen yet. */
  private void related(Finding finding, String margin) throws IOException {
    Set<Location> seen = new HashSet<>(List.of(finding.location()));
    finding.trace().forEach(step -> seen.add(step.location()));
    List<Note> fresh =
        finding.related().stream().filter(note -> !seen.contains(note.location())).toList();
    for (Note note : fresh.subList(0, Math.min(fresh.size(), MOST_RELATED))) {
      note(heading(margin, "note:"), note, margin);
    }
    if (fresh.size() > MOST_RELATED) {
      line(margin + "   " + omitted(fresh.size() - MOST_RELATED, "place"));
    }
  }

  private void note(String lead, Note note, String margin) throws IOException {
    line(lead + " " + plain(note.text() + " (" + note.location() + ")"));
    excerpt(note.location(), margin + "      ", margin, "-", BLUE);
  }

  private void excerpt(Location place, String indent, String margin, String mark, String colour)
      throws IOException {
    Excerpt excerpt = Excerpt.of(place);
    String number = Integer.toString(excerpt.line());
    String gutter = indent + margin.substring(number.length()) + paint(BLUE, number + " |");
    line(excerpt.text().isEmpty() ? gutter : gutter + " " + excerpt.text());
    line(
        indent
            + margin
            + paint(BLUE, " |")
            + " ".repeat(1 + excerpt.indent())
            + paint(colour, mark.repeat(excerpt.width())));
  }

  private static int digitsOfLastLine(Finding finding) {
    int last =
        Stream.concat(finding.trace().stream(), finding.related().stream())
            .mapToInt(note -> note.location().start().line())
            .reduce(finding.location().start().line(), Math::max);
    return Integer.toString(last + 1).length();
  }

  private static String omitted(int number, String noun) {
    return "... " + Summary.count(number, "more " + noun) + ", which --format json lists";
  }

  private String heading(String margin, String word) {
    return margin + paint(BLUE, " = ") + paint(BOLD, word);
  }

  private String paint(String style, String text) {
    return options.colour() ? "\u001b[" + style + "m" + plain(text) + "\u001b[0m" : plain(text);
  }

  private static String plain(String text) {
    return TerminalText.printable(text);
  }

  private void line(String text) throws IOException {
    out.append(text).append('\n');
  }
}
