package safeinit.symbols;

import java.util.List;

/** Which member implements which. */
public final class Overriding {
  private Overriding() {}

  /** Whether the two members, of one name, take the same parameters in this class. */
  public static boolean matches(Member one, Member other, ClassSymbol cls) {
    if (one == other) {
      return true;
    }
    int arity = one.shape().arity();
    if (one.owner() == other.owner() || arity != other.shape().arity()) {
      return false;
    }
    if (arity == 0) {
      return true;
    }
    List<Type> ones = parametersIn(one, cls);
    List<Type> others = parametersIn(other, cls);
    for (int i = 0; i < arity; i++) {
      if (differ(ones.get(i), others.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static List<Type> parametersIn(Member member, ClassSymbol cls) {
    Type self = new Type.Of(cls, List.copyOf(cls.signature().typeParameters()));
    return Substitution.seenFrom(self, member.owner()).apply(member.signature().parameters());
  }

  private static boolean differ(Type one, Type other) {
    return isDefinite(one)
        && isDefinite(other)
        && !Subtyping.sameClass(one, other)
        && !(Subtyping.isTop(one) && Subtyping.isTop(other))
        && !(one instanceof Type.Of a
            && other instanceof Type.Of b
            && a.cls().qualifiedName().equals(b.cls().qualifiedName()));
  }

  private static boolean isDefinite(Type type) {
    return type instanceof Type.Of || type instanceof Type.External;
  }
}
