package safeinit.lsp;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
import safeinit.workspace.Draft;

/**
 * The worker's background work: after any change, a pass over all documents, in small steps. The
 * analysis knows what needs no redoing, so nothing here guesses what an edit can affect.
 *
 * <p>A pass first answers each open document within a limit, with a {@link Draft} if need be. Then
 * it finishes the documents in the order of its {@link Agenda}.
 */
final class Checker {
  private final Workspace workspace;
  private final Worker worker;
  private final Drafter drafter;
  private final Agenda agenda;
  private final Publisher publisher;
  private final Progress progress;
  private final Log log;

  /** The open documents that this pass has yet to answer, the one edited last first. */
  private final Deque<Document> unanswered = new ArrayDeque<>();

  /** Texts that were answered while their edits were still waiting behind the work in hand. */
  private final Map<String, Document> ahead = new HashMap<>();

  private @Nullable Revision planned;
  private boolean begun;

  /** Whether the end of this pass has been reported. */
  private boolean reported;

  Checker(
      Workspace workspace,
      Worker worker,
      Drafter drafter,
      Agenda agenda,
      Publisher publisher,
      Progress progress,
      Log log) {
    this.workspace = workspace;
    this.worker = worker;
    this.drafter = drafter;
    this.agenda = agenda;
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
    return begun && (workspace.current() != planned || !agenda.isEmpty());
  }

  /** Takes one step, and says whether there may be more. A cancelled step is taken again. */
  boolean step() {
    if (!begun) {
      return false;
    }
    Revision revision = currentPass();
    if (!unanswered.isEmpty()) {
      answer(unanswered.element(), revision);
    } else if (!agenda.isEmpty()) {
      advanceNext(revision);
    }
    if (agenda.isEmpty() && !reported) {
      reported = true;
      progress.finish(publisher.tally(revision));
    }
    return !agenda.isEmpty();
  }

  /**
   * For a request about an open document. Where checks can be slow, this first answers the edits so
   * far, so that the request does not delay them, and gives what that answer was made of.
   */
  private Optional<Draft> answerBeforeRequest(Document document) {
    if (!begun) {
      return Optional.empty();
    }
    Revision revision = currentPass();
    if (!drafter.isPressed()) {
      return Optional.empty();
    }
    if (unanswered.contains(document)) {
      answer(document, revision);
    }
    return drafter.draftOf(document.path());
  }

  /** Takes the new state of an open document. */
  void edit(Document document) {
    ahead.remove(document.path(), document);
    workspace.edit(document);
  }

  /** Like {@link Workspace#about}, but after {@link #answerBeforeRequest}. */
  <T> Optional<T> about(DocumentUri uri, BiFunction<Document, Analysis, Optional<T>> question) {
    return workspace.about(
        uri,
        (document, analysis) -> {
          answerBeforeRequest(document);
          // A client that asks after every key would otherwise restart a costly check for ever.
          worker.shieldFor(agenda.shieldFor(document.path()));
          return timed(document, () -> question.apply(document, analysis));
        });
  }

  /**
   * For a request: checks and publishes an open document until its draft is complete, or has
   * enough. It gives nothing where checks are quick.
   */
  Optional<Draft> draftUntil(Document document, Predicate<Draft> isEnough) {
    Optional<Draft> draft = answerBeforeRequest(document);
    while (draft.isPresent() && !isComplete(document) && !isEnough.test(draft.get())) {
      publish(document, drafter::advance, currentPass());
      draft = drafter.draftOf(document.path());
    }
    return draft;
  }

  /** Answers an edit that has to wait for the work in hand, without touching the analysis. */
  void answerMeanwhile(Document document) {
    if (planned != null) {
      ahead.put(document.path(), document);
      publisher.publish(document, drafter.movedTo(document).findings(), planned);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing revisions by content would read every entry.
  private Revision currentPass() {
    Revision revision = workspace.current();
    if (revision != planned) {
      planned = revision;
      reported = false;
      unanswered.clear();
      unanswered.addAll(revision.open());
      agenda.plan(
          revision.open().stream().map(Document::path).toList(), revision.documents().keySet());
      drafter.startOn(revision);
      publisher.retainOnly(revision);
    }
    worker.letEditsWait(drafter.limit().time());
    return revision;
  }

  private void answer(Document document, Revision revision) {
    if (agenda.isSlow(document.path())) {
      drafter.markCostly(document.path());
    }
    timed(document, () -> publish(document, drafter::answer, revision));
    unanswered.remove(document);
  }

  private void advanceNext(Revision revision) {
    Document document = Objects.requireNonNull(revision.documents().get(agenda.next()));
    worker.shieldFor(agenda.shieldFor(document.path()));
    if (timed(document, () -> advance(document, revision))) {
      agenda.finished(document.path());
    }
    progress.advance(revision.documents().size(), agenda.size(), () -> publisher.tally(revision));
  }

  /** Says whether the document is finished. */
  private boolean advance(Document document, Revision revision) {
    if (!isComplete(document) && !publish(document, drafter::advance, revision)) {
      return false;
    }
    workspace
        .analysisOf(document)
        .ifPresent(
            analysis -> {
              prepareHovers(analysis, document.path());
              log.alert(analysis.takeLibraryProblems());
            });
    return true;
  }

  private boolean isComplete(Document document) {
    return drafter
        .draftOf(document.path())
        .filter(draft -> draft.stage() == Draft.Stage.COMPLETE)
        .isPresent();
  }

  private <T> T timed(Document document, Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } catch (CancellationException cancelled) {
      agenda.interrupted(document.path(), Duration.ofNanos(System.nanoTime() - start));
      throw cancelled;
    }
  }

  /** Says whether the document's findings are complete. */
  private boolean publish(Document document, Function<Document, Draft> check, Revision revision) {
    Draft draft = contained(document, check);
    Document latest = ahead.get(document.path());
    // The editor must never be sent an older version than it has had.
    if (latest == null) {
      publisher.publish(document, draft.known().findings(), revision);
    } else {
      answerMeanwhile(latest);
    }
    if (draft.stage() != Draft.Stage.COMPLETE) {
      progress.expectLongStep(publisher.tally(revision));
    }
    return draft.stage() == Draft.Stage.COMPLETE;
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

  private Draft contained(Document document, Function<Document, Draft> check) {
    try {
      return check.apply(document);
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      OutOfMemory.rethrowIfCauseOf(failure);
      log.failure("Checking " + document.path() + " failed.", failure);
      return drafter.giveUp(
          document,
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
