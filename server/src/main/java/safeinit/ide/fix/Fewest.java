package safeinit.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searches for the fewest places that are enough, given that more places never do harm. */
final class Fewest {
  /** Each test checks an object again. */
  private static final int MOST_COMBINATIONS = 120;

  private Fewest() {}

  /**
   * Earlier places are preferred. If there are too many to try every smaller combination, the
   * result is one from which no place can be dropped.
   */
  static <T> Optional<List<T>> of(List<T> places, Predicate<List<T>> enough) {
    if (places.isEmpty() || !enough.test(places)) {
      return Optional.empty();
    }
    List<T> needed = prune(places, enough);
    return IntStream.range(1, needed.size())
        .boxed()
        .flatMap(size -> combinations(places, size).stream())
        .limit(MOST_COMBINATIONS)
        .filter(enough)
        .findFirst()
        .or(() -> Optional.of(needed));
  }

  /** Drops runs of places from the end: long runs first, single places last. */
  private static <T> List<T> prune(List<T> places, Predicate<List<T>> enough) {
    List<T> kept = places;
    for (int run = Integer.highestOneBit(places.size()); run > 0; run /= 2) {
      for (int end = kept.size(); end > 0; end -= run) {
        List<T> fewer = new ArrayList<>(kept);
        fewer.subList(Math.max(0, end - run), end).clear();
        kept = !fewer.isEmpty() && enough.test(fewer) ? fewer : kept;
      }
    }
    return kept;
  }

  /** The first few, since no more could be tested. */
  private static <T> List<List<T>> combinations(List<T> places, int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<T>> found = new ArrayList<>();
    for (int i = 0; i + size <= places.size() && found.size() < MOST_COMBINATIONS; i++) {
      for (List<T> rest : combinations(places.subList(i + 1, places.size()), size - 1)) {
        found.add(Stream.concat(Stream.of(places.get(i)), rest.stream()).toList());
      }
    }
    return found;
  }
}
