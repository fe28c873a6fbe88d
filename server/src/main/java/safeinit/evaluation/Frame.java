package safeinit.evaluation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;

/** One run of a routine. */
public final class Frame<A> {
  final @Nullable ClassSymbol home;
  final Values<A> self;
  final Map<Variable, Values<A>> locals;
  Values<A> returned = Values.none();

  Frame(@Nullable ClassSymbol home, Enclosure<A> enclosure) {
    this.home = home;
    this.self = enclosure.self();
    this.locals = new LinkedHashMap<>(enclosure.locals());
  }

  /** A view that changes with the frame. */
  Enclosure<A> enclosure() {
    return new Enclosure<>(self, locals);
  }
}
