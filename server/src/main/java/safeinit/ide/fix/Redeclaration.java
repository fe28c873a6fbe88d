package safeinit.ide.fix;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import safeinit.evaluation.Enumerations;
import safeinit.finding.Phrases;
import safeinit.symbols.Member;
import safeinit.syntax.Modifier;
import safeinit.workspace.Project;

/**
 * Changes a strict val's keyword. Neither a def nor, in Scala 3, a lazy val may implement an
 * abstract val, so those that it implements become defs, which is right in Scala 2 as well.
 */
final class Redeclaration {
  static final String DEF = "def";

  private Redeclaration() {}

  /** {@code mayOverride} says which members can override the new kind of member. */
  static Optional<Plan> plan(
      Field field, String keyword, Predicate<Member> mayOverride, Project project) {
    List<Optional<Edit>> edits = new ArrayList<>(List.of(field.withKeyword(keyword)));
    Set<String> parents = new LinkedHashSet<>();
    for (Member member : field.members()) {
      Relatives relatives = Relatives.of(member, project);
      // A value joins its `Enumeration` only when its initializer runs.
      if (new Enumerations(project.bodies()).makesValue(member)
          || !relatives.overriding().stream().allMatch(mayOverride)
          || mayOverrideUnknown(field, relatives)) {
        return Optional.empty();
      }
      for (Member parent : relatives.overridden()) {
        if (parent.kind() != Member.Kind.METHOD) {
          edits.add(asAbstractDef(parent, project));
          parents.add(Phrases.quoted(parent.owner()));
        }
      }
    }
    if (edits.contains(Optional.<Edit>empty())) {
      return Optional.empty();
    }
    String title = title(field, keyword, List.copyOf(parents));
    return Optional.of(Plan.of(new Fix(title, edits.stream().flatMap(Optional::stream).toList())));
  }

  private static String title(Field field, String keyword, List<String> parents) {
    String title =
        "Make " + field.name() + (field.isSingleName() ? " a " + keyword : " " + keyword + "s");
    if (parents.isEmpty()) {
      return title;
    }
    String where = "in " + Phrases.list(parents);
    return title + (keyword.equals(DEF) ? ", " + where + " too" : ", and a def " + where);
  }

  /** What it overrides in a library may be a val. */
  private static boolean mayOverrideUnknown(Field field, Relatives relatives) {
    return field.tree().modifiers().has(Modifier.OVERRIDE) && relatives.overridden().isEmpty();
  }

  private static Optional<Edit> asAbstractDef(Member parent, Project project) {
    return Field.of(parent)
        .filter(field -> parent.is(Member.Flag.ABSTRACT) && field.isSingleName())
        .filter(field -> !mayOverrideUnknown(field, Relatives.of(parent, project)))
        .filter(field -> Stability.isNotNeeded(parent))
        .flatMap(field -> field.withKeyword(DEF));
  }
}
