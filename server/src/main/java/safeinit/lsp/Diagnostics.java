package safeinit.lsp;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import safeinit.finding.Finding;
import safeinit.finding.Finding.Note;
import safeinit.finding.Severity;
import safeinit.source.Location;

/**
 * Turns a revision's findings into diagnostics.
 *
 * @param linksTraces whether the client shows related information; if not, the message has the
 *     trace
 */
record Diagnostics(Revision revision, boolean linksTraces) {
  Diagnostic of(Finding finding) {
    Diagnostic diagnostic =
        new Diagnostic(
            Positions.rangeOf(finding.location()),
            linksTraces ? finding.message() : messageWithTrace(finding),
            severityOf(finding.severity()),
            "safeinit",
            finding.rule().id());
    if (linksTraces) {
      diagnostic.setRelatedInformation(
          Stream.concat(finding.trace().stream(), finding.related().stream())
              .flatMap(note -> link(note, finding))
              .toList());
    }
    return diagnostic;
  }

  /** A note in code that the editor cannot open links to the finding, and names its own place. */
  private Stream<DiagnosticRelatedInformation> link(Note note, Finding finding) {
    return linkTo(note.location(), note.text())
        .or(() -> linkTo(finding.location(), describe(note)))
        .stream();
  }

  private Optional<DiagnosticRelatedInformation> linkTo(Location place, String text) {
    return revision
        .uriOf(place.file())
        .map(uri -> new org.eclipse.lsp4j.Location(uri, Positions.rangeOf(place)))
        .map(target -> new DiagnosticRelatedInformation(target, text));
  }

  private static String messageWithTrace(Finding finding) {
    StringBuilder message = new StringBuilder(finding.message());
    int step = 1;
    for (Note note : finding.trace()) {
      message.append("\n").append(step++).append(". ").append(describe(note));
    }
    finding.related().forEach(note -> message.append("\n- ").append(describe(note)));
    return message.toString();
  }

  private static String describe(Note note) {
    return note.text() + " (" + Positions.describe(note.location()) + ")";
  }

  private static DiagnosticSeverity severityOf(Severity severity) {
    return switch (severity) {
      case INFO -> DiagnosticSeverity.Information;
      case WARNING -> DiagnosticSeverity.Warning;
      case ERROR -> DiagnosticSeverity.Error;
    };
  }
}
