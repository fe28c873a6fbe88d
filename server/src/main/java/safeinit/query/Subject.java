package safeinit.query;

import org.jspecify.annotations.Nullable;

/** Something that queries are about. It carries them, so that they are dropped along with it. */
public abstract class Subject {
  private record Entry(Derivation<?, ?> derivation, Query<?> query, @Nullable Entry next) {}

  private @Nullable Entry entries;

  protected Subject() {}

  final @Nullable Query<?> find(Derivation<?, ?> derivation) {
    for (Entry entry = entries; entry != null; entry = entry.next()) {
      if (entry.derivation() == derivation) {
        return entry.query();
      }
    }
    return null;
  }

  final void add(Derivation<?, ?> derivation, Query<?> query) {
    entries = new Entry(derivation, query, entries);
  }
}
