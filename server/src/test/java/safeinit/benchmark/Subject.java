package safeinit.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.Maven;

/**
 * A row of test-fixtures/corpus/peer.tsv: a release that the peer compiles, with these flags.
 *
 * @param budgets how many files to try, for each kind of mutation in turn
 */
record Subject(String artifact, List<Integer> budgets, List<String> flags) {
  static List<Subject> all() throws IOException {
    return Checkout.rows("test-fixtures/corpus/peer.tsv").stream()
        .map(Subject::of)
        .filter(subject -> Fixture.isPicked(subject.name()))
        .toList();
  }

  private static Subject of(List<String> words) {
    List<Integer> budgets = Stream.of(words.get(1).split(",", -1)).map(Integer::valueOf).toList();
    return new Subject(words.get(0), budgets, words.subList(2, words.size()));
  }

  @SuppressWarnings("EnumOrdinal") // The table's columns are in the order of the kinds.
  int filesFor(Mutation.Kind kind) {
    return budgets.get(kind.ordinal());
  }

  String name() {
    return Maven.nameOf(artifact);
  }
}
