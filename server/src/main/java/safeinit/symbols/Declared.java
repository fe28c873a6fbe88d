package safeinit.symbols;

import org.jspecify.annotations.Nullable;
import safeinit.query.Produced;
import safeinit.query.Subject;

/**
 * A symbol with a definition in the sources.
 *
 * <p>When an edit only moves a member, the queries that read its source are left alone. The classes
 * inside its body then keep their old trees, which mean the same. Only people need true positions,
 * so those trees are renewed when they are asked for from outside a query.
 */
public abstract sealed class Declared<S> extends Subject permits ClassSymbol, Member, TypeMember {
  /** An old result holds on to an old text of the file, so it is not left alone for ever. */
  private static final int MOST_QUIET_MOVES = 64;

  private final Produced<S> source;
  private final SourceUnit unit;
  private @Nullable SymbolPool pool;

  /** The outermost member whose body this is in. */
  private @Nullable Declared<?> host;

  private int quietMoves;

  Declared(SourceUnit unit, Produced<S> source) {
    this.unit = unit;
    this.source = source;
  }

  /** Changes with most edits of the file, so only queries with a steadier result should read it. */
  public final S source() {
    if (host != null && unit.program().engine().isIdle()) {
      host.announceMoves();
    }
    return source.get();
  }

  public final SourceUnit unit() {
    return unit;
  }

  /** Whether it lies somewhere inside the body of a member. */
  public final boolean isInBody() {
    return host != null;
  }

  /** For the symbols declared inside this one. */
  public final SymbolPool pool() {
    if (pool == null) {
      pool =
          new SymbolPool(
              unit.program().engine(), host == null && this instanceof Member ? this : host);
    }
    return pool;
  }

  /** Whether the newer source differs from the older only in where it is. */
  boolean hasOnlyMoved(S older, S newer) {
    return false;
  }

  final void placeIn(@Nullable Declared<?> member) {
    host = member;
  }

  final void redefine(S newer) {
    if (quietMoves < MOST_QUIET_MOVES && hasOnlyMoved(source.last(), newer)) {
      quietMoves++;
      source.setQuietly(newer);
    } else {
      quietMoves = 0;
      source.set(newer);
    }
  }

  private void announceMoves() {
    source.get();
    if (quietMoves > 0) {
      quietMoves = 0;
      source.announce();
    }
  }
}
