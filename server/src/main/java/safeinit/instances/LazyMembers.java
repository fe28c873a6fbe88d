package safeinit.instances;

import java.util.ArrayList;
import java.util.List;
import safeinit.evaluation.Dispatch;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Type;

/** The lazy vals, givens and inner objects that the instances of each class have. */
final class LazyMembers {
  private final Derivation<ClassSymbol, List<Member>> declared;
  private final Derivation<ClassSymbol, List<Member>> all;

  LazyMembers(Engine engine) {
    declared =
        new Derivation<>(
            engine,
            cls -> cls.declarations().members().stream().filter(LazyMembers::isLazy).toList());
    all = new Derivation<>(engine, this::collect);
  }

  static boolean isLazy(Member member) {
    ClassSymbol object = member.objectClass();
    return member.isLazy() && (object == null || !object.isStatic());
  }

  /** Its own, and those that it inherits and does not override. */
  List<Member> of(ClassSymbol cls) {
    return all.of(cls);
  }

  boolean hasAny(ClassSymbol cls) {
    return !of(cls).isEmpty();
  }

  /** Whether a value of this type has any. */
  boolean isHolderType(Type type) {
    for (ClassSymbol cls : type.classes()) {
      if (hasAny(cls)) {
        return true;
      }
    }
    return false;
  }

  private List<Member> collect(ClassSymbol cls) {
    List<Member> found = new ArrayList<>();
    for (ClassSymbol part : cls.linearization()) {
      for (Member member : declared.of(part)) {
        if (Dispatch.implementation(cls, member) == member) {
          found.add(member);
        }
      }
    }
    return List.copyOf(found);
  }
}
