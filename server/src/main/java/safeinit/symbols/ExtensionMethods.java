package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.project.ScalaVersion;

/** Finds the extension methods of one name. */
final class ExtensionMethods {
  private final Scope scope;
  private final EligibleImplicits eligible;
  private final String name;
  private final List<Path> found = new ArrayList<>(0);

  ExtensionMethods(Scope scope, EligibleImplicits eligible, String name) {
    this.scope = scope;
    this.eligible = eligible;
    this.name = name;
  }

  List<Path> of(Type receiver) {

    Set<Path> companions = ImplicitScope.of(List.of(receiver));
    add(scope.term(name));
    companions.forEach(companion -> add(Names.of(companion, scope.unit()).term(name)));
    if (scope.unit().versions().all().stream().allMatch(ScalaVersion::isScala2)) {
      return found; // Only Scala 3 looks into implicit values, of which there may be hundreds.
    }
    for (Scope level = scope; level != null && found.isEmpty(); level = level.outer()) {
      level.implicits().forEach(given -> addMembersOf(given.path()));
    }
    if (found.isEmpty()) {
      for (Path companion : companions) {
        Names.of(companion, scope.unit()).implicits().forEach(this::addMembersOf);
      }
    }
    return found;
  }

  private void addMembersOf(Path given) {
    boolean takesNothing =
        given instanceof Path.Select select
            ? select.alternatives().get(0).shape().clauses().isEmpty()
            : !(given instanceof Path.Local local) || local.term().shape().clauses().isEmpty();
    if (takesNothing && !eligible.isHidden(given)) {
      add(new MemberNames(given, ImplicitCandidate.of(given).type(), scope.unit()).term(name));
    }
  }

  private void add(@Nullable Path path) {
    if (path instanceof Path.Select select) {
      List<Member> methods =
          select.alternatives().stream()
              .filter(member -> member.is(Member.Flag.EXTENSION) && scope.canAccess(member))
              .toList();
      if (!methods.isEmpty()) {
        found.add(new Path.Select(select.prefix(), methods));
      }
    } else if (path instanceof Path.Local local && local.term().isExtension()) {
      found.add(path);
    }
  }
}
