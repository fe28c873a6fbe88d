package safeinit.lsp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/**
 * One analysis for each set of settings in use. Nearly always there is one; but folders can be
 * configured differently, and to move one analysis to and fro would throw its work away.
 */
final class Analyses {
  private final BooleanSupplier cancelled;
  private final Map<Settings, Analysis> bySettings = new HashMap<>();
  private final Set<Settings> upToDate = new HashSet<>();
  private Set<Settings> inUse = Set.of();

  Analyses(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Notes that the files have changed, and which settings the next questions will have. */
  void expect(Set<Settings> settings) {
    inUse = settings;
    upToDate.clear();
  }

  /** An analysis that is at this snapshot. */
  Analysis of(Snapshot snapshot) {
    Settings settings = snapshot.settings();
    Analysis analysis = bySettings.get(settings);
    if (analysis == null) {
      // One that is no longer needed has at least parsed the files.
      analysis =
          bySettings.entrySet().stream()
              .filter(entry -> !inUse.contains(entry.getKey()))
              .map(Map.Entry::getValue)
              .findAny()
              .orElseGet(() -> new Analysis(cancelled));
      bySettings.put(settings, analysis);
    }
    if (!upToDate.contains(settings)) {
      bySettings.keySet().retainAll(inUse);
      analysis.moveTo(snapshot);
      upToDate.add(settings);
    }
    return analysis;
  }
}
