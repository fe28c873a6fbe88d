package safeinit.generated;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The declaration of a class, trait, object or enum, without any code.
 *
 * @param inner the classes and objects that are declared in it
 * @param rank its constructor calls and constructs only what has a lower rank
 */
record Template(
    String name,
    Kind kind,
    List<Template> parents,
    List<Parameter> parameters,
    List<Member> members,
    List<Template> inner,
    int rank) {
  enum Kind {
    TRAIT,
    ABSTRACT_CLASS,
    CLASS,
    CASE_CLASS,
    OBJECT,
    ENUM,
    ANONYMOUS;

    boolean isAbstract() {
      return this == TRAIT || this == ABSTRACT_CLASS;
    }

    boolean isExtensible() {
      return isAbstract() || this == CLASS;
    }

    boolean isConstructible() {
      return this == CLASS || this == CASE_CLASS;
    }
  }

  /** Unlike the name, this tells a class from its companion. */
  String id() {
    return kind == Kind.OBJECT ? name + "$" : name;
  }

  Type type() {
    return new Type.Instance(id());
  }

  /** Its own members, with the constructor's parameters first. */
  List<Member> declared() {
    return Stream.concat(parameters.stream().map(Parameter::asMember), members.stream()).toList();
  }

  /** Its own members, and those that it inherits and does not override. */
  List<Member> visible() {
    Map<String, Member> byName = new LinkedHashMap<>();
    Stream.concat(declared().stream(), inherited(parents).stream())
        .forEach(member -> byName.putIfAbsent(member.name(), member));
    return List.copyOf(byName.values());
  }

  boolean conformsTo(Type type) {
    return type().equals(type) || parents.stream().anyMatch(parent -> parent.conformsTo(type));
  }

  /** The linearization of a class with these parents, without that class. */
  static List<Template> ancestors(List<Template> parents) {
    List<Template> all = new ArrayList<>();
    for (Template parent : parents) {
      List<Template> added = new ArrayList<>(List.of(parent));
      added.addAll(ancestors(parent.parents));
      added.removeAll(all);
      all.addAll(0, added);
    }
    return all;
  }

  /** The definition that wins for each name, in a class with these parents. */
  static List<Member> inherited(List<Template> parents) {
    return definitionsByName(parents).values().stream().map(all -> all.get(0)).toList();
  }

  /** Whether each definition may override those that follow it in the linearization. */
  static boolean canBeMixed(List<Template> parents) {
    for (List<Member> all : definitionsByName(parents).values()) {
      for (int i = 1; i < all.size(); i++) {
        if (!all.get(i).overridingKinds().contains(all.get(i - 1).kind())) {
          return false;
        }
      }
    }
    return true;
  }

  /** The parents whose constructors this template calls: no trait's that the superclass has. */
  boolean passesArgumentsTo(Template parent) {
    Template first = parents.get(0);
    return kind != Kind.TRAIT
        && (first.kind == Kind.TRAIT || parent.equals(first) || !first.conformsTo(parent.type()));
  }

  private static Map<String, List<Member>> definitionsByName(List<Template> parents) {
    Map<String, List<Member>> byName = new LinkedHashMap<>();
    for (Template ancestor : ancestors(parents)) {
      for (Member member : ancestor.declared()) {
        if (!member.is(Member.Modifier.PRIVATE)) {
          byName.computeIfAbsent(member.name(), name -> new ArrayList<>()).add(member);
        }
      }
    }
    return byName;
  }
}
