package safeinit.ide.fix;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import safeinit.symbols.Member;
import safeinit.workspace.Project;

/**
 * The members that a field overrides or is overridden by, in any class of the program. A trait that
 * is mixed in beside the field's class counts too.
 */
record Relatives(Set<Member> overridden, Set<Member> overriding) {

  static Relatives of(Member field, Project project) {
    Relatives relatives = new Relatives(new LinkedHashSet<>(), new LinkedHashSet<>());
    if (field.is(Member.Flag.PRIVATE)) {
      return relatives;
    }
    project.program().unitsInTurn().stream()
        .flatMap(unit -> project.inventory().classesIn(unit).stream())
        .filter(cls -> cls.derivesFrom(field.owner()))
        .forEach(cls -> relatives.add(field, cls.members().named(field.name())));
    return relatives;
  }

  private void add(Member field, List<Member> namesakes) {
    int own = namesakes.indexOf(field);
    for (int i = 0; i < namesakes.size(); i++) {
      Member other = namesakes.get(i);
      if (i != own && other.shape().arity() == 0 && !other.is(Member.Flag.PRIVATE)) {
        (i < own ? overriding : overridden).add(other);
      }
    }
  }
}
