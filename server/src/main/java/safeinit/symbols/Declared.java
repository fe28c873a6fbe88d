package safeinit.symbols;

import org.jspecify.annotations.Nullable;
import safeinit.query.Produced;
import safeinit.query.Subject;

/** A symbol with a definition in the sources. */
public abstract sealed class Declared<S> extends Subject permits ClassSymbol, Member, TypeMember {
  private final Produced<S> source;
  private final SourceUnit unit;
  private @Nullable SymbolPool pool;

  Declared(SourceUnit unit, Produced<S> source) {
    this.unit = unit;
    this.source = source;
  }

  /** Changes with every edit of the file, so only queries with a steadier result should read it. */
  public final S source() {
    return source.get();
  }

  public final SourceUnit unit() {
    return unit;
  }

  /** For the symbols declared inside this one. */
  public final SymbolPool pool() {
    if (pool == null) {
      pool = new SymbolPool(unit.program().engine());
    }
    return pool;
  }

  final void redefine(S newer) {
    source.set(newer);
  }
}
