package safeinit.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import safeinit.ide.Nodes;
import safeinit.symbols.Member;
import safeinit.symbols.SourceUnit;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.SyntaxTree;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/**
 * Looks for uses of a name where Scala demands a stable value. Imports and types are not lowered,
 * so it goes by the name alone, and errs towards seeing a use.
 */
final class Stability {
  private Stability() {}

  /** Whether the member can become a {@code def}. */
  static boolean isNotNeeded(Member member) {
    return usesOf(member).noneMatch(node -> isPath(node) || isPattern(node));
  }

  /** A lazy val is stable, but Scala 3 takes it as a path only if it is final. */
  static boolean survivesLaziness(Member member) {
    return !member.canBeOverridden() || usesOf(member).noneMatch(Stability::isPath);
  }

  private static boolean isPath(Record node) {
    return node instanceof Statement.Import
        || node instanceof TypeTree.Select
        || node instanceof TypeTree.Singleton;
  }

  private static boolean isPattern(Record node) {
    return node instanceof Pattern.Constant || node instanceof Pattern.Extractor;
  }

  /** For each path that holds the name, the node that the path is in. */
  private static Stream<Record> usesOf(Member member) {
    // A companion, which can see a private member, is in the same file.
    List<SourceUnit> units =
        member.is(Member.Flag.PRIVATE) ? List.of(member.unit()) : member.unit().program().units();
    return units.stream().flatMap(unit -> usesIn(unit.tree(), member.name()).stream());
  }

  private static List<Record> usesIn(SyntaxTree tree, String name) {
    List<Record> uses = new ArrayList<>();
    String text = tree.file().text();
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length())) {
      int end = at + name.length();
      boolean partOfWord =
          (at > 0 && Character.isLetter(text.charAt(at - 1)))
              || (end < text.length() && Character.isLetter(text.charAt(end)));
      List<Record> path = partOfWord ? List.of() : Nodes.at(tree, at);
      if (path.size() > 1
          && (path.get(0) instanceof Term.Ident || path.get(1) instanceof Term.Select)) {
        path.stream()
            .skip(1)
            .filter(node -> !(node instanceof Term.Select))
            .findFirst()
            .ifPresent(uses::add);
      }
    }
    return uses;
  }
}
