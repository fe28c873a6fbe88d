package safeinit.benchmark;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/** Checks a whole project in the default mode, with one file replaced at a time. */
final class Judge {
  private final Map<String, SourceFile> files = new TreeMap<>();
  private final Analysis analysis = new Analysis(() -> false);
  private final Set<Verdict.Claim> usual;

  Judge(List<SourceFile> project) {
    project.forEach(file -> files.put(file.path(), file));
    usual = warningsOn(files);
  }

  /** The reads and cycles that safeinit warns of in the variant, and not in the release. */
  Set<Verdict.Claim> newWarnings(Variant variant) {
    Map<String, SourceFile> changed = new TreeMap<>(files);
    changed.put(variant.original().path(), variant.file());
    Set<Verdict.Claim> warnings = warningsOn(changed);
    warnings.removeAll(usual);
    return warnings;
  }

  /** A read must be of the same field. Our cycle is a whole group, so it must hold the peer's. */
  static boolean agree(Set<Verdict.Claim> ours, Set<Verdict.Claim> peers) {
    return ours.stream()
        .anyMatch(
            our ->
                peers.stream()
                    .anyMatch(
                        peer ->
                            our.rule() == peer.rule() && our.names().containsAll(peer.names())));
  }

  private Set<Verdict.Claim> warningsOn(Map<String, SourceFile> program) {
    analysis.moveTo(new Snapshot(program, Settings.DEFAULT));
    return program.keySet().stream()
        .flatMap(path -> analysis.findingsIn(path).stream())
        .filter(finding -> finding.severity() != Severity.INFO)
        .map(Judge::claimOf)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A finding's related places start with the field's name, or with those of a cycle's objects. */
  private static Verdict.Claim claimOf(Finding finding) {
    Stream<Finding.Note> declarations =
        finding.rule() == Rule.INIT_CYCLE
            ? finding.related().stream().filter(note -> note.text().endsWith("in the cycle"))
            : finding.related().stream().limit(1);
    return new Verdict.Claim(
        finding.rule(), declarations.map(note -> textAt(note.location())).collect(toSet()));
  }

  private static String textAt(Location place) {
    return place.file().text().substring(place.span().start(), place.span().end()).replace("`", "");
  }
}
