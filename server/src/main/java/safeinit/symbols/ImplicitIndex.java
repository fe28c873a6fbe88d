package safeinit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.query.Engine;
import safeinit.query.Table;

/**
 * The implicits of one level of a scope, sorted by the searches that can use them. A library's
 * imports can bring hundreds, and most of a project's files have the same imports, so they share
 * one index.
 */
final class ImplicitIndex {
  private final List<VisibleImplicit> values;
  private final Table<ConversionGoal, List<VisibleImplicit>> conversions;

  ImplicitIndex(Engine engine, List<VisibleImplicit> all) {
    values = all.stream().filter(VisibleImplicit::mayBeValue).toList();
    conversions =
        Table.seededBy(
            engine,
            goal -> all.stream().filter(each -> each.mayConvertFor(goal)).toList(),
            goal -> all);
  }

  /** Those that may be the conversion for this goal, or without one, an implicit argument. */
  List<VisibleImplicit> candidatesFor(@Nullable ConversionGoal goal) {
    return goal == null ? values : conversions.of(goal);
  }
}
