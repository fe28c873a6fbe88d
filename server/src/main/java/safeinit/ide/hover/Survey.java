package safeinit.ide.hover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.workspace.Project;

/** Asks the entry points that reach a member one question, and lists the answers by class. */
final class Survey {
  private static final int MOST_CLASSES = 12;

  /** Each of these is analyzed anew. */
  private static final int MOST_OBJECTS = 3;

  private static final int MOST_ANSWERS = 4;

  private Survey() {}

  static List<Line> of(
      Project project, Member member, Function<Viewpoint<?>, List<Line>> question) {
    List<ClassSymbol> entries = new ArrayList<>(project.checks().reach().entriesOf(member));
    entries.sort(Comparator.comparingInt(entry -> distance(entry, member)));
    Map<List<Line>, List<ClassSymbol>> answers = new LinkedHashMap<>();
    int classes = 0;
    int objects = 0;
    int unasked = 0;
    for (ClassSymbol entry : entries) {
      boolean global = entry.isGlobalObject();
      if (answers.size() == MOST_ANSWERS
          || (global ? ++objects > MOST_OBJECTS : ++classes > MOST_CLASSES)) {
        unasked++;
        continue;
      }
      List<Line> answer =
          question.apply(
              global
                  ? new ObjectViewpoint(project, entry, member)
                  : new ClassViewpoint(project, entry, member));
      // That an object which makes the class finds a value hot too is no news.
      boolean news = !global || classes == 0 || !answer.equals(ObjectViewpoint.PLAIN);
      if (!answer.isEmpty() && news) {
        answers.computeIfAbsent(answer, unused -> new ArrayList<>()).add(entry);
      }
    }
    return list(answers, member.owner(), unasked);
  }

  private static List<Line> list(
      Map<List<Line>, List<ClassSymbol>> answers, ClassSymbol owner, int unasked) {
    List<Line> lines = new ArrayList<>();
    answers.forEach(
        (answer, entries) -> {
          if (answers.size() > 1 || !entries.contains(owner)) {
            List<String> names = entries.stream().map(Phrases::quoted).distinct().toList();
            boolean global = entries.stream().anyMatch(ClassSymbol::isGlobalObject);
            lines.add(
                Line.caption(
                    "While " + Words.are(names) + (global ? " initialized" : " constructed")));
          }
          lines.addAll(answer);
        });
    if (unasked > 0 && !lines.isEmpty()) {
      lines.add(Line.caption("Initializers that also reach this code: " + unasked + " more"));
    }
    return lines;
  }

  /** The member's own class comes first, then its heirs, then the rest; the same file first. */
  private static int distance(ClassSymbol entry, Member member) {
    int kinship = entry == member.owner() ? 0 : entry.derivesFrom(member.owner()) ? 1 : 2;
    return 2 * kinship + (entry.unit() == member.unit() ? 0 : 1);
  }
}
