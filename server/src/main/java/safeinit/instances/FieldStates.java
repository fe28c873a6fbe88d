package safeinit.instances;

import java.util.HashSet;
import java.util.Set;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Guard;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * What is known of the fields of the object under construction at the present step: which are
 * unassigned, and whether each holds its default value. That decides the {@link Guard}s.
 */
final class FieldStates {
  private final ClassSymbol cls;
  private final Summaries summaries;
  private final Set<Member> unassigned;

  /** Those of them that might be read before they are assigned. */
  private final Set<Member> watched;

  /** The vars that code has assigned since their initializer ran, or before it if it has not. */
  private final Set<Member> written = new HashSet<>(0);

  /** The fields that only a framework assigns, as far as is known. */
  private final Set<Member> uninjected = new HashSet<>(0);

  /** No read of the {@code safe} fields can come too early. */
  FieldStates(ClassSymbol cls, Summaries summaries, Set<Member> safe) {
    this.cls = cls;
    this.summaries = summaries;
    this.unassigned = Fields.toAssign(cls, summaries.bodies);
    this.watched = new HashSet<>(unassigned);
    watched.removeAll(safe);
    cls.declarations().parameters().forEach(this::assigned);
    for (ClassSymbol part : cls.linearization()) {
      for (Member member : part.declarations().members()) {
        if (Fields.awaitsInjection(member, summaries.bodies)) {
          uninjected.add(member);
        }
      }
    }
  }

  /** Whether nothing can be read too early any more. */
  boolean areAllAssigned() {
    return watched.isEmpty() && uninjected.isEmpty();
  }

  /** The fields that keep that from being so. */
  Set<Member> awaited() {
    Set<Member> awaited = new HashSet<>(watched);
    awaited.addAll(uninjected);
    return awaited;
  }

  boolean awaitsInjection(Member field) {
    return uninjected.contains(field);
  }

  /** Code that cannot be followed has got the object, and may be an injector. */
  void mayBeInjected() {
    uninjected.clear();
  }

  /** A view that shrinks as construction goes on. */
  Set<Member> unassigned() {
    return unassigned;
  }

  void assigned(Member field) {
    unassigned.remove(field);
    watched.remove(field);
    written.remove(field);
  }

  void write(Member field) {
    written.add(field);
    uninjected.remove(field);
  }

  boolean mayHold(Guard guard) {
    Member field = guard.field();
    if (written.contains(field)) {
      return true;
    }
    if (unassigned.contains(field) || field.is(Member.Flag.UNSET)) {
      return guard.holdsDefault();
    }
    Values<Value> initial = summaries.of(Context.Run.of(new Value.This(cls), field)).value();
    return initial.isEmpty()
        || !initial.all(
            value ->
                value instanceof Value.Known known
                    && known.constant().isDefault() != guard.holdsDefault());
  }
}
