package safeinit.generated;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the code at one place may use.
 *
 * @param selves the templates whose {@code this} is in reach, innermost first
 * @param pending the names of the members that are defined at this place or below it
 * @param rank only what has a lower one may be called or constructed
 * @param depth how many more levels the expression may have
 * @param isDelayed whether the code may run after construction, or never
 * @param header the name of the template in whose parents or parameters this place is, or ""
 */
record Scope(
    List<Template> selves,
    List<Member> locals,
    Set<String> pending,
    int rank,
    int depth,
    boolean isDelayed,
    String header) {
  private static final int DEPTH = 3;

  static final Scope TOP = new Scope(List.of(), List.of(), Set.of(), 0, DEPTH, false, "");

  Scope inBodyOf(Template template) {
    return new Scope(
        Stream.concat(Stream.of(template), selves.stream()).toList(),
        locals,
        pending,
        template.rank(),
        template.kind() == Template.Kind.ANONYMOUS ? 2 : DEPTH,
        isDelayed,
        "");
  }

  Scope inHeaderOf(Template template) {
    return new Scope(selves, locals, pending, template.rank(), 2, isDelayed, template.name());
  }

  Scope before(List<Member> members) {
    Set<String> names =
        Set.copyOf(Stream.concat(pending.stream(), members.stream().map(Member::name)).toList());
    return new Scope(selves, locals, names, rank, depth, isDelayed, header);
  }

  Scope with(List<Member> more) {
    List<Member> all = Stream.concat(locals.stream(), more.stream()).toList();
    return new Scope(selves, all, pending, rank, depth, isDelayed, header);
  }

  Scope below(int limit) {
    return new Scope(selves, locals, pending, Math.min(rank, limit), depth, isDelayed, header);
  }

  Scope deeper() {
    return new Scope(selves, locals, pending, rank, depth - 1, isDelayed, header);
  }

  Scope delayed() {
    return new Scope(selves, locals, pending, rank, depth, true, header);
  }

  /** {@code this}, for one of the selves. */
  Expr.Name thisOf(Template self) {
    return new Expr.Name(
        self.equals(selves.get(0)) && header.isEmpty() ? "this" : self.name() + ".this");
  }
}
