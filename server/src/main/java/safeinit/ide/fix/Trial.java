package safeinit.ide.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.symbols.SourceUnit;
import safeinit.workspace.Analysis;
import safeinit.workspace.Snapshot;

/**
 * Tries fixes for one finding. The analysis is moved to the edited text and back, so only what an
 * edit affects is checked again.
 */
final class Trial {
  /** What stays the same of a finding when the text around it changes. */
  private record Mark(Rule rule, Severity severity, int offset) {
    static Mark of(Finding finding) {
      return new Mark(finding.rule(), finding.severity(), finding.location().span().start());
    }

    Mark after(Fix fix, String path) {
      return new Mark(rule, severity, fix.track(path, offset));
    }
  }

  private final Analysis analysis;
  private final Snapshot original;
  private final Finding finding;
  private final String home;
  private final List<String> program;
  private final Map<String, List<Mark>> before = new HashMap<>();

  Trial(Analysis analysis, Finding finding) {
    this.analysis = analysis;
    this.original = analysis.snapshot();
    this.finding = finding;
    this.home = finding.location().file().path();
    this.program =
        analysis.projectOf(home).program().units().stream().map(SourceUnit::path).toList();
  }

  /** A cheap test for searches, which looks at the finding's own file alone. */
  boolean removes(Fix fix) {
    return attempt(fix, List.of(home), () -> isGone(fix));
  }

  /** Whether the fix removes the finding, and adds none anywhere. */
  boolean proves(Fix fix) {
    List<String> affected = fix.silences() ? fix.paths() : program;
    // A bad fix mostly shows in the files that it edits.
    Stream<String> nearestFirst = Stream.concat(fix.paths().stream(), affected.stream()).distinct();
    return isEditable(fix)
        && attempt(
            fix, affected, () -> isGone(fix) && nearestFirst.noneMatch(path -> gains(fix, path)));
  }

  /** A library's sources are no files of the snapshot. */
  private boolean isEditable(Fix fix) {
    return original.files().keySet().containsAll(fix.paths());
  }

  private boolean attempt(Fix fix, List<String> paths, Supplier<Boolean> test) {
    paths.forEach(path -> before.computeIfAbsent(path, this::marksIn));
    try {
      analysis.moveTo(fix.applyTo(original));
      return test.get();
    } finally {
      analysis.moveTo(original);
    }
  }

  private boolean isGone(Fix fix) {
    Mark mark = Mark.of(finding).after(fix, home);
    return Collections.frequency(marksIn(home), mark)
        < Collections.frequency(expectedIn(home, fix), mark);
  }

  private boolean gains(Fix fix, String path) {
    List<Mark> known = new ArrayList<>(expectedIn(path, fix));
    return !marksIn(path).stream().allMatch(known::remove);
  }

  /** The findings that the file would have if the fix changed none. */
  private List<Mark> expectedIn(String path, Fix fix) {
    return before.getOrDefault(path, List.of()).stream()
        .map(mark -> mark.after(fix, path))
        .toList();
  }

  private List<Mark> marksIn(String path) {
    List<Finding> findings =
        path.equals(home) ? analysis.findingsIn(path) : analysis.findingsInTurn(path);
    return findings.stream().map(Mark::of).toList();
  }
}
