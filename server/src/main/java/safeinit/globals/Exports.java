package safeinit.globals;

import java.util.Map;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;

/** The heap that an object's initialization leaves, for other objects to read. */
record Exports(Map<Cell, Values<Ref>> values, Map<Cell, Enclosure<Ref>> enclosures) {
  static final Exports NONE = new Exports(Map.of(), Map.of());
}
