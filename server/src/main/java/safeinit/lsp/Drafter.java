package safeinit.lsp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import safeinit.finding.Finding;
import safeinit.lsp.Patience.Limit;
import safeinit.workspace.Allowance;
import safeinit.workspace.Analysis;
import safeinit.workspace.Draft;
import safeinit.workspace.KnownFindings;

/** Keeps what is known of each document, and takes its check one stage further at a time. */
final class Drafter {
  /** A program of fewer characters is checked in a blink, unless a class in it is costly. */
  private static final int SMALL_PROGRAM = 200_000;

  /**
   * The multiples of the prompt limit that a file's classes get in turn, before they get all the
   * time they need. So the cheaper ones have their findings out before the costliest is awaited.
   */
  private static final List<Integer> ROUNDS = List.of(10, 100);

  private final Workspace workspace;
  private final Meter meter;
  private final Patience patience;
  private final Map<String, KnownFindings> known = new HashMap<>();

  /** For the open documents that have been answered in this revision. */
  private final Map<String, Draft> drafts = new HashMap<>();

  private final Map<String, Integer> rounds = new HashMap<>();

  /** The open documents that have needed more than the lenient limit. */
  private final Set<String> costly = new HashSet<>();

  private boolean large;

  Drafter(Workspace workspace, Meter meter, Patience patience) {
    this.workspace = workspace;
    this.meter = meter;
    this.patience = patience;
  }

  void startOn(Revision revision) {
    known.keySet().retainAll(revision.documents().keySet());
    costly.retainAll(revision.open().stream().map(Document::path).toList());
    drafts.clear();
    rounds.clear();
    large =
        revision.program().values().stream().mapToLong(file -> file.text().length()).sum()
            >= SMALL_PROGRAM;
  }

  /** Whether answers may take long enough to be worth giving in parts. */
  boolean isPressed() {
    return large || !costly.isEmpty();
  }

  /** The limit for an answer that the user is waiting for. */
  Limit limit() {
    return isPressed() ? patience.prompt() : patience.lenient();
  }

  void markCostly(String path) {
    costly.add(path);
  }

  Optional<Draft> draftOf(String path) {
    return Optional.ofNullable(drafts.get(path));
  }

  /**
   * The first answer for an open document. One that was never checked has nothing to show
   * meanwhile.
   */
  Draft answer(Document document) {
    String path = document.path();
    Limit limit = known.containsKey(path) || costly.contains(path) ? limit() : patience.lenient();
    Draft draft =
        keep(
            document,
            analysis -> {
              analysis.projectOf(
                  path); // Parsing is not on the allowance: nothing can be said without it.
              Allowance allowance = meter.allow(limit);
              return Draft.of(analysis, path, knownIn(document), allowance, () -> allowance);
            });
    if (draft.stage() != Draft.Stage.COMPLETE) {
      markCostly(path);
    }
    return draft;
  }

  /** The next stage of any document's check. */
  Draft advance(Document document) {
    String path = document.path();
    Draft.Stage stage = draftOf(path).map(Draft::stage).orElse(Draft.Stage.OTHER_FILES);
    int round = rounds.getOrDefault(path, 0);
    if (!document.isOpen()) {
      return keep(document, analysis -> completeWith(document, analysis.findingsInTurn(path)));
    }
    if (stage == Draft.Stage.OTHER_FILES || round > ROUNDS.size()) {
      return keep(document, analysis -> Draft.complete(analysis, path));
    }
    Limit limit =
        stage == Draft.Stage.SEVERAL_CLASSES && round < ROUNDS.size()
            ? patience.prompt().times(ROUNDS.get(round))
            : Limit.NONE;
    Draft draft =
        keep(
            document,
            analysis ->
                Draft.of(
                    analysis,
                    path,
                    knownIn(document),
                    meter.allow(limit),
                    () -> meter.allow(patience.prompt())));
    rounds.put(path, round + 1);
    return draft;
  }

  /**
   * What is known of the document's file, at its places in this text. It does not use the analysis.
   */
  KnownFindings movedTo(Document document) {
    return knownIn(document).movedTo(document.source());
  }

  Draft giveUp(Document document, Finding reason) {
    return remember(document, completeWith(document, List.of(reason)));
  }

  private KnownFindings knownIn(Document document) {
    KnownFindings findings = known.get(document.path());
    return findings == null ? KnownFindings.of(document.source(), List.of()) : findings;
  }

  private Draft keep(Document document, Function<Analysis, Draft> check) {
    return remember(
        document,
        workspace
            .analysisOf(document)
            .map(check)
            .orElseGet(() -> completeWith(document, List.of())));
  }

  private Draft remember(Document document, Draft draft) {
    known.put(document.path(), draft.known());
    if (document.isOpen()) {
      drafts.put(document.path(), draft);
    }
    return draft;
  }

  private static Draft completeWith(Document document, List<Finding> findings) {
    return new Draft(KnownFindings.of(document.source(), findings), Draft.Stage.COMPLETE);
  }
}
