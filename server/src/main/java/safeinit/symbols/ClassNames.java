package safeinit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the body of a class sees of the class: its members, its self type's, and its self name. */
record ClassNames(ClassSymbol cls, @Nullable String selfName) implements Names {
  @Override
  public @Nullable Path term(String name) {
    if (name.equals(selfName)) {
      return new Path.This(cls);
    }
    return members().termInScope(name);
  }

  @Override
  public @Nullable TypeName type(String name) {
    // Own types first: the parents may be among them, and cannot be known yet.
    TypeSymbol own = cls.declarations().type(name);
    return own != null ? new TypeName(own, new Path.This(cls)) : members().type(name);
  }

  @Override
  public List<Path> implicits() {
    return members().implicits();
  }

  private Names members() {
    return new MemberNames(new Path.This(cls), cls.selfType(), cls.unit());
  }
}
