package safeinit.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import safeinit.calculus.evidence.Dice;
import safeinit.generated.Member.Modifier;
import safeinit.generated.Parameter.Passing;
import safeinit.generated.Template.Kind;

/** Chooses a program's declarations. Parents and declared types are always earlier templates. */
final class Declarations {
  /** Ends the name of the least subclass of a trait or abstract class. */
  static final String LEAST_SUBCLASS = "Impl";

  /** The ranks between two templates' are for members and inner classes. */
  private static final int RANK_STEP = 100;

  /** A global object is initialized only once, so its initializer may use anything. */
  private static final int OBJECT_RANK = 10 * RANK_STEP;

  private final Dice dice;
  private final boolean isScala3;
  private final List<Template> topLevel = new ArrayList<>();
  private boolean hasImplicit;

  Declarations(Dice dice, boolean isScala3) {
    this.dice = dice;
    this.isScala3 = isScala3;
  }

  Outline outline() {
    int count = 2 + dice.below(3);
    for (int i = 1; i <= count; i++) {
      Kind kind =
          dice.pick(
              i == 1 || (i < count && dice.percent(30))
                  ? List.of(
                      Kind.TRAIT,
                      Kind.TRAIT,
                      Kind.TRAIT,
                      Kind.ABSTRACT_CLASS,
                      Kind.CLASS,
                      Kind.CASE_CLASS)
                  : List.of(
                      Kind.CLASS,
                      Kind.CLASS,
                      Kind.CASE_CLASS,
                      Kind.OBJECT,
                      Kind.OBJECT,
                      isScala3 ? Kind.ENUM : Kind.OBJECT));
      add(kind, kind == Kind.OBJECT ? OBJECT_RANK : i * RANK_STEP);
    }
    return new Outline(List.copyOf(topLevel), isScala3);
  }

  Template anonymous(Template parent, int rank) {
    List<Template> parents = withTraitsThatNeedArguments(List.of(parent));
    List<Member> members = overrides(parents, Kind.ANONYMOUS);
    if (dice.percent(50)) {
      members.add(member(Kind.ANONYMOUS, rank, List.of()));
    }
    return new Template(
        "Anonymous" + dice.serial(),
        Kind.ANONYMOUS,
        parents,
        List.of(),
        dice.shuffled(members),
        List.of(),
        rank);
  }

  private void add(Kind kind, int rank) {
    String prefix =
        switch (kind) {
          case TRAIT -> "Trait";
          case ABSTRACT_CLASS -> "Base";
          case CASE_CLASS -> "Data";
          case OBJECT -> "Global";
          case ENUM -> "Enum";
          case CLASS, ANONYMOUS -> "Class";
        };
    Template template = template(prefix + dice.serial(), kind, rank, true);
    topLevel.add(template);
    if (kind.isAbstract()) {
      topLevel.add(leastSubclass(template));
    }
    if (kind == Kind.ENUM) {
      topLevel.add(enumCompanion(template));
    } else if (kind != Kind.OBJECT && dice.percent(kind == Kind.CASE_CLASS ? 35 : 12)) {
      topLevel.add(template(template.name(), Kind.OBJECT, OBJECT_RANK, true));
    }
  }

  private Template template(String name, Kind kind, int rank, boolean isTopLevel) {
    List<Template> parents = parents(kind, rank);
    List<Parameter> parameters = constructorParameters(kind, rank);
    List<Member> members = overrides(parents, kind);
    if (kind.isConstructible() && !members.isEmpty() && dice.percent(25)) {
      Member first = members.get(0);
      if (first.kind() == Member.Kind.VAL && first.type() == Type.Basic.TEXT) {
        members.remove(0);
        parameters.add(
            0, new Parameter(first.name(), first.type(), Passing.OVERRIDING_FIELD, false));
      }
    }
    List<Template> inner = new ArrayList<>();
    if (isTopLevel && kind != Kind.ENUM && dice.percent(20)) {
      Kind innerKind = dice.pick(List.of(Kind.CLASS, Kind.OBJECT));
      Template nested = template("Inner" + dice.serial(), innerKind, rank - RANK_STEP / 2, false);
      inner.add(nested);
      if (innerKind == Kind.OBJECT) {
        members.add(new Member(nested.name(), Member.Kind.OBJECT, nested.type(), 0));
      }
    }
    for (int i = isTopLevel ? 2 + dice.below(3) : 1 + dice.below(2); i > 0; i--) {
      members.add(member(kind, rank, inner));
    }
    // A second implicit of the same type could be ambiguous.
    if (!hasImplicit && dice.percent(15)) {
      hasImplicit = true;
      members.add(implicitTag());
    }
    return new Template(name, kind, parents, parameters, dice.shuffled(members), inner, rank);
  }

  /** Lets the code of a trait or abstract class run as it is written, with nothing overridden. */
  private Template leastSubclass(Template parent) {
    List<Template> parents = withTraitsThatNeedArguments(List.of(parent));
    List<Parameter> parameters = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    for (Member member : Template.inherited(parents)) {
      if (member.is(Modifier.ABSTRACT) && member.kind() == Member.Kind.VAL) {
        parameters.add(
            new Parameter(member.name(), member.type(), Passing.OVERRIDING_FIELD, false));
      } else if (member.is(Modifier.ABSTRACT)) {
        members.add(member.overriddenAs(Member.Kind.DEF));
      }
    }
    return new Template(
        parent.name() + LEAST_SUBCLASS,
        Kind.CLASS,
        parents,
        parameters,
        members,
        List.of(),
        parent.rank() + 1);
  }

  private Template enumCompanion(Template enumeration) {
    List<Member> members = new ArrayList<>();
    for (int i = 1 + dice.below(2); i > 0; i--) {
      members.add(new Member("Case" + dice.serial(), Member.Kind.ENUM_CASE, enumeration.type(), 0));
    }
    for (int i = dice.below(3); i > 0; i--) {
      members.add(member(Kind.OBJECT, OBJECT_RANK, List.of()));
    }
    return new Template(
        enumeration.name(), Kind.OBJECT, List.of(), List.of(), members, List.of(), OBJECT_RANK);
  }

  private List<Template> parents(Kind kind, int rank) {
    List<Template> parents = new ArrayList<>();
    List<Template> classes =
        earlier(rank, other -> other.kind() == Kind.CLASS || other.kind() == Kind.ABSTRACT_CLASS);
    if (kind != Kind.TRAIT && kind != Kind.ENUM && !classes.isEmpty() && dice.percent(45)) {
      parents.add(dice.pick(classes));
    }
    for (Template mixin : dice.shuffled(earlier(rank, other -> other.kind() == Kind.TRAIT))) {
      if (dice.percent(60)) {
        parents.add(mixin);
      }
    }
    List<Template> all = kind == Kind.TRAIT ? parents : withTraitsThatNeedArguments(parents);
    return Template.canBeMixed(all) ? all : parents(kind, rank);
  }

  /** The first class to inherit a trait with parameters has to name it. */
  private static List<Template> withTraitsThatNeedArguments(List<Template> parents) {
    List<Template> all = new ArrayList<>();
    for (Template parent : parents) {
      if (parent.kind() == Kind.TRAIT) {
        int position = all.size();
        List<Template> known = Template.ancestors(all);
        Template.ancestors(parent.parents()).stream()
            .filter(ancestor -> !ancestor.parameters().isEmpty() && !known.contains(ancestor))
            .forEach(ancestor -> all.add(position, ancestor));
      }
      if (!all.contains(parent)) {
        all.add(parent);
      }
    }
    return all;
  }

  private List<Template> earlier(int rank, Predicate<Template> wanted) {
    return topLevel.stream()
        .filter(other -> other.rank() + 1 < rank && !other.name().endsWith(LEAST_SUBCLASS))
        .filter(wanted)
        .toList();
  }

  private List<Member> overrides(List<Template> parents, Kind owner) {
    List<Member> members = new ArrayList<>();
    for (Member inherited : Template.inherited(parents)) {
      boolean isRequired = inherited.is(Modifier.ABSTRACT) && !owner.isAbstract();
      if (!inherited.overridingKinds().isEmpty() && (isRequired || dice.percent(12))) {
        // Only Scala 2 lets a lazy val implement an abstract val.
        boolean staysVal = isScala3 && inherited.kind() == Member.Kind.VAL;
        members.add(
            inherited.overriddenAs(
                staysVal ? Member.Kind.VAL : dice.pick(inherited.overridingKinds())));
      }
    }
    return members;
  }

  private List<Parameter> constructorParameters(Kind kind, int rank) {
    int count =
        switch (kind) {
          case CASE_CLASS -> 1 + dice.below(2);
          case CLASS, ABSTRACT_CLASS, ENUM -> dice.below(3);
          case TRAIT -> isScala3 && dice.percent(30) ? 1 : 0;
          case OBJECT, ANONYMOUS -> 0;
        };
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      Type type = type(rank, List.of(), 35);
      Passing plain = kind == Kind.TRAIT ? Passing.BY_VALUE : passing();
      Passing passing = kind == Kind.CASE_CLASS || dice.percent(50) ? Passing.FIELD : plain;
      boolean hasDefault =
          i == count && kind != Kind.ENUM && kind != Kind.TRAIT && dice.percent(25);
      parameters.add(new Parameter("p" + dice.serial(), type, passing, hasDefault));
    }
    return parameters;
  }

  private Passing passing() {
    return dice.percent(35) ? Passing.BY_NAME : Passing.BY_VALUE;
  }

  private Member member(Kind owner, int ownerRank, List<Template> inner) {
    int roll = dice.below(100);
    if (roll < 3) {
      return new Member("text" + dice.serial(), Member.Kind.CONSTANT, Type.Basic.TEXT, 0);
    }
    if (roll < 10) {
      return new Member("var" + dice.serial(), Member.Kind.VAR, Type.Basic.TEXT, 0);
    }
    Member.Kind kind =
        roll < 52 ? Member.Kind.VAL : roll < 68 ? Member.Kind.LAZY_VAL : Member.Kind.DEF;
    int rank = dice.below(ownerRank);
    boolean isAbstract = owner.isAbstract() && kind != Member.Kind.LAZY_VAL && dice.percent(30);
    Type type =
        type(kind == Member.Kind.DEF ? rank : ownerRank, isAbstract ? List.of() : inner, 25);
    String name = type == Type.Basic.TEXT ? "text" : type == Type.Basic.FUNCTION ? "fun" : "ref";
    List<Parameter> parameters = kind == Member.Kind.DEF ? methodParameters(ownerRank) : List.of();
    Member member = new Member(name + dice.serial(), kind, type, rank, parameters, Set.of());
    if (kind == Member.Kind.DEF && dice.percent(15)) {
      member = member.with(Modifier.TAKES_TAG);
    }
    if (isAbstract) {
      return member.with(Modifier.ABSTRACT);
    }
    // The public members of an anonymous class would become part of a structural type.
    if (owner == Kind.ANONYMOUS || dice.percent(10)) {
      return member.with(Modifier.PRIVATE);
    }
    return dice.percent(10) ? member.with(Modifier.FINAL) : member;
  }

  private List<Parameter> methodParameters(int ownerRank) {
    List<Parameter> parameters = new ArrayList<>();
    for (int left = dice.below(3); left > 0; left--) {
      parameters.add(
          new Parameter(
              "p" + dice.serial(),
              type(ownerRank, List.of(), 30),
              passing(),
              left == 1 && dice.percent(40)));
    }
    return parameters;
  }

  private Member implicitTag() {
    Member.Kind kind = dice.pick(List.of(Member.Kind.VAL, Member.Kind.LAZY_VAL));
    boolean isGiven = isScala3 && kind == Member.Kind.LAZY_VAL;
    return new Member("tag", kind, Type.Basic.TAG, 0)
        .with(isGiven ? Modifier.GIVEN : Modifier.IMPLICIT);
  }

  /** A type of which code of this rank can make a value. */
  private Type type(int rank, List<Template> inner, int percentInstances) {
    List<Template> classes =
        new ArrayList<>(
            earlier(rank, other -> other.kind().isExtensible() || other.kind().isConstructible()));
    inner.stream()
        .filter(cls -> cls.kind() == Kind.CLASS && cls.rank() < rank)
        .forEach(classes::add);
    if (!classes.isEmpty() && dice.percent(percentInstances)) {
      return dice.pick(classes).type();
    }
    return dice.percent(20) ? Type.Basic.FUNCTION : Type.Basic.TEXT;
  }
}
