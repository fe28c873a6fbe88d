package safeinit.instances;

import java.util.List;
import safeinit.evaluation.Values;

/** What code gives, and what it does itself. What its callees do is in their own summaries. */
public record Summary(Values<Value> value, List<Effect> effects) {}
