package safeinit.core.lowering;

import java.util.List;
import safeinit.library.JdkClasses;
import safeinit.library.Library;
import safeinit.symbols.Hierarchy;
import safeinit.symbols.Member;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;

/** Tells whether a class or a type may have a member that no source shows. */
final class UnseenMembers {
  /** Ordered so that the strongest answer of several parents is the greatest. */
  enum Presence {
    ABSENT,
    POSSIBLE,
    PRESENT
  }

  private UnseenMembers() {}

  static boolean mayHave(Type type, String name) {
    return in(type, name) != Presence.ABSENT;
  }

  /** Whether a function, a tuple, a number or a class of the JDK is known to have this member. */
  static boolean isOwnMember(Type type, String name) {
    return (type.isFunction() && name.equals("apply"))
        || (type.isNumbered("Tuple") && name.matches("_\\d+"))
        || (Subtyping.isPrimitive(type)
            && !type.equals(Type.STRING)
            && Constants.isNumericConversion(name))
        || (type instanceof Type.External && in(type, name) == Presence.PRESENT);
  }

  /**
   * Whether the receiver may have this member itself, so that the compiler never looks for the
   * extension. Nobody extends one particular class with a word that it already has, but operators
   * are often overloaded that way, and a generic extension cannot know all its receivers.
   */
  static boolean mayHideExtension(Type receiver, String name, Type extended) {
    boolean word = Character.isJavaIdentifierStart(name.charAt(0));
    if (receiver instanceof Type.Variable variable && !variable.bound().isKnown()) {
      return false;
    }
    Presence presence = in(receiver, name);
    if (presence != Presence.POSSIBLE) {
      return presence == Presence.PRESENT && !(receiver instanceof Type.External);
    }
    return !Subtyping.isPrimitive(receiver) && !(word && Subtyping.sameClass(receiver, extended));
  }

  /** What the parts and the ancestors of the type that have no source say of this name. */
  static Presence in(Type type, String name) {
    if (type instanceof Type.Of of) {
      Hierarchy hierarchy = of.cls().hierarchy();
      if (!hierarchy.hasUnknownParent() && Library.universal(name) != null) {
        return Presence.ABSENT;
      }
      Presence presence = inAny(hierarchy.ancestorsWithoutSymbol(), name);
      // If every parent is declared, only the marker parents have members that are not.
      boolean declared =
          !hierarchy.hasUnknownParent()
              && (presence == Presence.POSSIBLE
                  || of.cls().members().named(name).stream().anyMatch(Member::isCompiled));
      return declared ? Presence.ABSENT : presence;
    }
    if (type instanceof Type.Intersection both) {
      return inAny(both.parts(), name);
    }
    if (type instanceof Type.Variable variable) {
      return in(variable.bound(), name);
    }
    return type instanceof Type.External external
        ? inLibraryClass(external.name(), name)
        : Presence.POSSIBLE;
  }

  private static Presence inAny(List<Type> types, String name) {
    Presence strongest = Presence.ABSENT;
    for (int i = 0; i < types.size() && strongest != Presence.PRESENT; i++) {
      Presence presence = in(types.get(i), name);
      strongest = presence.compareTo(strongest) > 0 ? presence : strongest;
    }
    return strongest;
  }

  private static Presence inLibraryClass(String cls, String name) {
    String listed = Library.listed(cls);
    if (!listed.equals(Library.UNLISTED) && Library.behaviour(listed, name) != null) {
      return Presence.PRESENT;
    }
    if (Library.isMarker(cls)) {
      return Presence.ABSENT;
    }
    return JdkClasses.membersOf(cls)
        .map(members -> members.contains(name) ? Presence.PRESENT : Presence.ABSENT)
        .orElse(Presence.POSSIBLE);
  }
}
