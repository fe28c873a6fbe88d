package safeinit.workspace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/**
 * The findings that an editor shows for one text of a file. They outlive that text: after an edit
 * each stands until a check shows that it is gone.
 *
 * @param checked all but the findings about syntax, which are known afresh for every text
 */
public record KnownFindings(SourceFile file, List<Finding> syntax, List<Entry> checked) {
  /**
   * A finding, and what it depends on.
   *
   * @param causes the qualified names of the file's classes and objects whose own checks give it.
   *     It is empty if anything else gives it too, such as a subclass in another file or a cycle of
   *     objects.
   */
  public record Entry(Finding finding, Set<String> causes) {}

  /** What identifies a finding within one text. */
  record Mark(Rule rule, String path, Span span) {
    static Mark of(Finding finding) {
      return new Mark(finding.rule(), finding.location().file().path(), finding.location().span());
    }
  }

  /** Findings whose causes are not looked into, so that only a complete check removes them. */
  public static KnownFindings of(SourceFile file, List<Finding> findings) {
    return new KnownFindings(
        file,
        findings.stream().filter(finding -> finding.rule() == Rule.SYNTAX).toList(),
        findings.stream()
            .filter(finding -> finding.rule() != Rule.SYNTAX)
            .map(finding -> new Entry(finding, Set.of()))
            .toList());
  }

  /** In order of position. */
  public List<Finding> findings() {
    return Stream.concat(syntax.stream(), checked.stream().map(Entry::finding))
        .sorted(FileReport.IN_ORDER)
        .toList();
  }

  /**
   * The same findings at their places in a later text, but for those whose own text was changed.
   */
  public KnownFindings movedTo(SourceFile later) {
    if (syntax.isEmpty() && checked.isEmpty()) {
      return new KnownFindings(later, syntax, checked);
    }
    TextChange change = TextChange.between(file, later);
    return new KnownFindings(
        later,
        syntax.stream().flatMap(finding -> move(finding, change).stream()).toList(),
        checked.stream()
            .flatMap(
                entry ->
                    move(entry.finding(), change)
                        .map(moved -> new Entry(moved, entry.causes()))
                        .stream())
            .toList());
  }

  private static Optional<Finding> move(Finding finding, TextChange change) {
    return change
        .follow(finding.location().span())
        .map(
            place ->
                new Finding(
                    finding.rule(),
                    finding.severity(),
                    finding.problem(),
                    finding.advice(),
                    place,
                    move(finding.trace(), change, place),
                    move(finding.related(), change, place)));
  }

  /** A step whose text was changed points to the finding. */
  private static List<Finding.Note> move(
      List<Finding.Note> notes, TextChange change, Location fallback) {
    return notes.stream()
        .map(
            note ->
                note.location().file().path().equals(change.after().path())
                    ? new Finding.Note(
                        change.follow(note.location().span()).orElse(fallback), note.text())
                    : note)
        .toList();
  }
}
