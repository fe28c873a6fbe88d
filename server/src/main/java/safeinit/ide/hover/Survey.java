package safeinit.ide.hover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.workspace.Project;
import safeinit.workspace.Reach;

/** Asks the entry points that reach a member one question, and lists the answers by class. */
final class Survey {
  private static final int MOST_CLASSES = 12;

  /** Each of these is analyzed anew. */
  private static final int MOST_OBJECTS = 3;

  private static final int MOST_ANSWERS = 4;

  /** For an entry point of another file, which may have much to catch up on. */
  private static final int STEPS_IN_A_HURRY = 2_000;

  private final Project project;
  private final boolean hurried;
  private final Map<Member, Reach.Entries> known = new HashMap<>();

  Survey(Project project, boolean hurried) {
    this.project = project;
    this.hurried = hurried;
  }

  Reach.Entries entriesOf(Member member) {
    Reach reach = project.checks().reach();
    return known.computeIfAbsent(
        member,
        unused ->
            hurried
                ? reach.knownEntriesOf(member)
                : new Reach.Entries(reach.entriesOf(member), true));
  }

  List<Line> of(Member member, Function<Viewpoint<?>, List<Line>> question) {
    boolean certain = entriesOf(member).certain();
    List<ClassSymbol> entries = new ArrayList<>(entriesOf(member).found());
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
      List<Line> answer = new ArrayList<>();
      int steps = certain || entry.unit() == member.unit() ? Integer.MAX_VALUE : STEPS_IN_A_HURRY;
      Runnable asking = () -> answer.addAll(ask(entry, member, question));
      if (!project.program().engine().endsWithin(steps, asking)) {
        break;
      }
      // That an object which makes the class finds a value hot too is no news.
      boolean news = !global || classes == 0 || !answer.equals(ObjectViewpoint.PLAIN);
      if (!answer.isEmpty() && news) {
        answers.computeIfAbsent(answer, unused -> new ArrayList<>()).add(entry);
      }
    }
    List<Line> lines = list(answers, member.owner());
    if (!lines.isEmpty() && !certain) {
      lines.add(Line.caption("The workspace is still being checked: more may reach this code"));
    } else if (!lines.isEmpty() && unasked > 0) {
      lines.add(Line.caption("Initializers that also reach this code: " + unasked + " more"));
    }
    return lines;
  }

  private List<Line> ask(
      ClassSymbol entry, Member member, Function<Viewpoint<?>, List<Line>> question) {
    if (!project.inventory().has(entry)) {
      return List.of(); // It was known from an earlier text.
    }
    return question.apply(
        entry.isGlobalObject()
            ? new ObjectViewpoint(project, entry, member)
            : new ClassViewpoint(project, entry, member));
  }

  private static List<Line> list(Map<List<Line>, List<ClassSymbol>> answers, ClassSymbol owner) {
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
    return lines;
  }

  /** The member's own class comes first, then its heirs, then the rest; the same file first. */
  private static int distance(ClassSymbol entry, Member member) {
    int kinship = entry == member.owner() ? 0 : entry.derivesFrom(member.owner()) ? 1 : 2;
    return 2 * kinship + (entry.unit() == member.unit() ? 0 : 1);
  }
}
