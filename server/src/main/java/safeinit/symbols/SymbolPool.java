package safeinit.symbols;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import safeinit.query.Engine;
import safeinit.query.Produced;

/**
 * The symbols that one query makes. A later run gets the same symbol for the same header, which is
 * how identity survives an edit; symbols that a run does not ask for are forgotten.
 */
public final class SymbolPool {
  /** Overloads and anonymous classes may have equal headers. */
  private record Key(Object header, int occurrence) {}

  private final Engine engine;
  private final @Nullable Declared<?> parent;
  private Map<Key, Declared<?>> previous = Map.of();
  private Map<Key, Declared<?>> current = Map.of();

  /** {@code parent} is null for a file's own symbols. */
  SymbolPool(Engine engine, @Nullable Declared<?> parent) {
    this.parent = parent;
    this.engine = engine;
  }

  /**
   * Starts a run. One that was cut short has lost no symbols, if they can be brought up to date.
   */
  public void open() {
    if (!current.isEmpty() && engine.checksOnce()) {
      // What was derived from them is final, yet saw the scopes of a run that never ended.
      previous = Map.of();
    } else if (!current.isEmpty()) {
      current.putAll(previous);
      previous = current;
    }
    current = Map.of();
  }

  public void close() {
    previous = Map.copyOf(current);
    current = Map.of();
  }

  @SuppressWarnings("unchecked") // A header's class decides the class of its symbol.
  <S extends Declared.Source, D extends Declared<S>> D intern(
      Object header, S source, Function<Produced<S>, D> create) {
    Key key = new Key(header, 0);
    while (current.containsKey(key)) {
      key = new Key(header, key.occurrence() + 1);
    }
    D symbol = (D) previous.get(key);
    if (symbol == null) {
      symbol = create.apply(new Produced<>(engine, source));
      symbol.placeIn(parent);
    } else {
      symbol.redefine(source);
    }
    if (current.isEmpty()) {
      current = new HashMap<>(); // Most members declare nothing.
    }
    current.put(key, symbol);
    return symbol;
  }
}
