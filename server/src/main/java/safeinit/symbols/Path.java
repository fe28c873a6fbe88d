package safeinit.symbols;

import java.util.List;

/** What a term's name, or a chain of names, refers to. */
public sealed interface Path {
  record This(ClassSymbol cls) implements Path {}

  record Global(ClassSymbol object) implements Path {}

  /** A member, or several if the name is overloaded or overridden. */
  record Select(Path prefix, List<Member> alternatives) implements Path {}

  record Local(LocalTerm term) implements Path {}

  /** The companion that a case class has when none is written. */
  record Factory(Path prefix, ClassSymbol cls) implements Path {}

  record Package(String name) implements Path {}

  /** Something without source, by as much of its qualified name as the imports tell. */
  record External(String name) implements Path {}

  default Type type() {
    if (this instanceof This self) {
      return self.cls().selfType();
    }
    if (this instanceof Global global) {
      return global.object().rawType();
    }
    if (this instanceof Select select) {
      for (Member member : select.alternatives()) {
        if (member.shape().explicitSlots().isEmpty()) {
          return member.objectClass() != null
              ? member.type()
              : Substitution.seenFrom(select.prefix().type(), member.owner()).apply(member.type());
        }
      }
    }
    return this instanceof Local local ? local.term().type() : Type.UNKNOWN;
  }

  /** A member of this path. A global object does not start the objects around it. */
  default Path select(List<Member> alternatives) {
    ClassSymbol object = alternatives.get(0).objectClass();
    return object != null && object.isStatic()
        ? new Global(object)
        : new Select(this, alternatives);
  }
}
