package safeinit.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import safeinit.source.SourceFile;
import safeinit.syntax.SyntaxTree;

/** Draws a project's variants of one kind at random, and keeps those that the peer finds faulty. */
final class Sampler {
  private static final int SEED = Integer.getInteger("seed", 1);

  // The limits keep one file from deciding the figure, and bound the compiler's time.
  private static final int KEPT_PER_FILE = 5;
  private static final int HARMLESS_MOVES_PER_FILE = 2;
  private static final int KEYWORDS_PER_FILE = 16;

  private final Subject subject;
  private final Mutation.Kind kind;
  private final WarmCompiler compiler;

  Sampler(Subject subject, Mutation.Kind kind, WarmCompiler compiler) {
    this.subject = subject;
    this.kind = kind;
    this.compiler = compiler;
  }

  List<Variant> variants(Mutations mutations) throws IOException, InterruptedException {
    Random random = new Random(Objects.hash(SEED, subject.artifact(), kind.name()));
    List<SyntaxTree> trees = new ArrayList<>(mutations.trees());
    Collections.shuffle(trees, random);
    List<Variant> kept = new ArrayList<>();
    int tried = 0;
    for (SyntaxTree tree : trees) {
      List<Mutation> candidates = mutations.in(tree, kind, random);
      Collections.shuffle(candidates, random);
      if (!candidates.isEmpty() && tried++ < subject.filesFor(kind)) {
        kept.addAll(faulty(tree.file(), candidates));
      }
    }
    return kept;
  }

  private List<Variant> faulty(SourceFile file, List<Mutation> candidates)
      throws IOException, InterruptedException {
    List<Variant> kept = new ArrayList<>();
    if (kind == Mutation.Kind.MOVE_VAL) {
      for (int i = 0; i < candidates.size() && i - kept.size() < HARMLESS_MOVES_PER_FILE; i++) {
        search(file, List.of(candidates.get(i)), kept);
      }
    } else {
      search(file, candidates.stream().limit(KEYWORDS_PER_FILE).toList(), kept);
    }
    return kept;
  }

  /** Most changed keywords are harmless, so one run clears many; a suspect group is halved. */
  private void search(SourceFile file, List<Mutation> group, List<Variant> kept)
      throws IOException, InterruptedException {
    if (kept.size() == KEPT_PER_FILE) {
      return;
    }
    Verdict after = compiler.check(subject, Mutation.apply(group, file));
    if (after.compiles() && after.newSince(new Verdict(List.of())).isEmpty()) {
      return;
    }
    Verdict before = compiler.check(subject, file);
    Set<Verdict.Claim> claims = after.newSince(before);
    if (!before.compiles() || (after.compiles() && claims.isEmpty())) {
      return;
    }
    if (group.size() > 1) {
      search(file, group.subList(0, group.size() / 2), kept);
      search(file, group.subList(group.size() / 2, group.size()), kept);
    } else if (after.compiles()) {
      kept.add(new Variant(file, group.get(0), claims));
    }
  }
}
