package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a class itself declares, in order, without bodies or positions. */
public final class Declarations {
  private final List<Member> constructors;
  private final List<Member> members;
  private final List<TypeSymbol> types;
  private final boolean exports;
  private final List<Member> implicits;
  private final Map<String, List<Member>> membersByName;
  private final Map<String, TypeSymbol> typesByName;

  /** Every class keeps these, so they are copied into their most compact form. */
  Declarations(
      List<Member> constructors, List<Member> members, List<TypeSymbol> types, boolean exports) {
    this.constructors = List.copyOf(constructors);
    this.members = List.copyOf(members);
    this.types = List.copyOf(types);
    this.exports = exports;
    List<Member> implicitMembers = new ArrayList<>(0);
    Map<String, List<Member>> named = new HashMap<>();
    for (Member member : members) {
      named.merge(member.name(), List.of(member), Desugaring::concat);
      if (member.is(Member.Flag.IMPLICIT)) {
        implicitMembers.add(member);
      }
    }
    Map<String, TypeSymbol> namedTypes = new HashMap<>();
    for (TypeSymbol type : types) {
      namedTypes.putIfAbsent(type.name(), type);
    }
    this.implicits = List.copyOf(implicitMembers);
    this.membersByName = named; // Most lookups find nothing, which a HashMap tells sooner.
    this.typesByName = Map.copyOf(namedTypes);
  }

  /** The primary one is first. */
  public List<Member> constructors() {
    return constructors;
  }

  /** The class parameters are first. */
  public List<Member> members() {
    return members;
  }

  public List<Member> parameters() {
    return members.subList(0, constructors.get(0).shape().arity());
  }

  public List<Member> named(String name) {
    return membersByName.getOrDefault(name, List.of());
  }

  /** The member classes, and the classes of the member objects. */
  public List<ClassSymbol> classes() {
    List<ClassSymbol> classes = new ArrayList<>();
    for (TypeSymbol type : types) {
      if (type instanceof ClassSymbol cls) {
        classes.add(cls);
      }
    }
    for (Member member : members) {
      if (member.objectClass() != null) {
        classes.add(member.objectClass());
      }
    }
    return classes;
  }

  @Nullable TypeSymbol type(String name) {
    return typesByName.get(name);
  }

  Map<String, TypeSymbol> types() {
    return typesByName;
  }

  List<Member> implicits() {
    return implicits;
  }

  ClassSymbol owner() {
    return constructors.get(0).owner();
  }

  boolean exports() {
    return exports;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Declarations that
        && constructors.equals(that.constructors)
        && members.equals(that.members)
        && types.equals(that.types)
        && exports == that.exports;
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }
}
