package safeinit.lsp;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import safeinit.evaluation.Containment;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.ide.hover.Hover;
import safeinit.memory.OutOfMemory;
import safeinit.source.Location;
import safeinit.source.Span;
import safeinit.workspace.Analysis;

/**
 * The worker's background work: after any change, a pass over all documents, one a step. The
 * analysis knows what needs no redoing, so nothing here guesses what an edit can affect.
 */
final class Checker {
  private final Workspace workspace;
  private final Publisher publisher;
  private final Progress progress;
  private final Log log;

  /** The paths that the pass has yet to visit, the most urgent first. */
  private Set<String> waiting = new LinkedHashSet<>();

  private @Nullable Revision planned;
  private boolean begun;

  Checker(Workspace workspace, Publisher publisher, Progress progress, Log log) {
    this.workspace = workspace;
    this.publisher = publisher;
    this.progress = progress;
    this.log = log;
  }

  /** Lets the first pass start. */
  void begin() {
    begun = true;
    progress.begin();
  }

  /** Whether the present text has documents that are yet to be checked. */
  @SuppressWarnings("ReferenceEquality") // As below.
  boolean isBusy() {
    return begun && (workspace.current() != planned || !waiting.isEmpty());
  }

  /** Checks one document, and says whether there may be more. A cancelled step is taken again. */
  @SuppressWarnings("ReferenceEquality") // Comparing revisions by content would read every entry.
  boolean step() {
    if (!begun) {
      return false;
    }
    Revision revision = workspace.current();
    if (revision != planned) {
      plan(revision);
    } else if (waiting.isEmpty()) {
      return false;
    }
    if (!waiting.isEmpty()) {
      checkNext(revision);
    }
    if (waiting.isEmpty()) {
      progress.finish(publisher.tally(revision));
    }
    return !waiting.isEmpty();
  }

  private void checkNext(Revision revision) {
    String path = waiting.iterator().next();
    Document document = revision.documents().get(path);
    if (document != null) {
      publisher.publish(document, findingsIn(document), revision);
      workspace
          .analysisOf(document)
          .ifPresent(
              analysis -> {
                prepareHovers(analysis, path);
                log.alert(analysis.takeLibraryProblems());
              });
    }
    waiting.remove(path);
    progress.advance(revision.documents().size(), waiting.size(), () -> publisher.tally(revision));
  }

  /** A failure here has been reported among the file's findings. */
  private static void prepareHovers(Analysis analysis, String path) {
    Containment.attempt(
        () -> {
          Hover.prepare(analysis, path);
          return true;
        },
        cause -> false);
  }

  /** What the last pass did not reach goes before what it did, so that typing starves no file. */
  private void plan(Revision revision) {
    Set<String> order = new LinkedHashSet<>();
    revision.open().forEach(document -> order.add(document.path()));
    order.addAll(waiting);
    order.addAll(revision.documents().keySet());
    waiting = order;
    planned = revision;
    publisher.retainOnly(revision);
  }

  private List<Finding> findingsIn(Document document) {
    String path = document.path();
    try {
      return workspace
          .analysisOf(document)
          .map(
              analysis ->
                  document.isOpen() ? analysis.findingsIn(path) : analysis.findingsInTurn(path))
          .orElse(List.of());
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      OutOfMemory.rethrowIfCauseOf(failure);
      log.failure("Checking " + path + " failed.", failure);
      return List.of(
          new Finding(
              Rule.INCOMPLETE,
              Severity.INFO,
              "This file was not checked, because of a fault in safeinit.",
              "The server's log has the details.",
              new Location(document.source(), new Span(0, 0)),
              List.of(),
              List.of()));
    }
  }
}
