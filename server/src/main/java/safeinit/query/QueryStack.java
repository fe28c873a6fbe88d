package safeinit.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queries that one thread is running. */
final class QueryStack {
  /** Queries that have a tentative result, and wait for their cycle to settle. */
  final List<Query<?>> tentative = new ArrayList<>();

  /** The innermost run; null between questions. */
  @Nullable Run current;

  long runs;

  /** Another thread's query that this one cannot go on without. Guarded by {@link Claims}. */
  @Nullable Query<?> awaited;
}
