package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A class, trait or object of a generated program, without its code. */
final class Shape {
  enum Kind {
    CLASS,
    TRAIT,
    OBJECT,
    /** In a block, where it may also go without a name. */
    LOCAL
  }

  final String name;
  final int rank;
  final Kind kind;

  /** Null unless it is a member class. */
  final Shape owner;

  /** A class comes first. */
  final List<Shape> parents = new ArrayList<>();

  final List<Slot> parameters = new ArrayList<>();
  final List<Slot> members = new ArrayList<>();
  final List<Shape> inner = new ArrayList<>();

  Shape(int rank, Kind kind, Shape owner) {
    this.name = kind.name().substring(0, 1) + rank;
    this.rank = rank;
    this.kind = kind;
    this.owner = owner;
  }

  Sort sort() {
    return new Sort.Instance(this);
  }

  /** A projection, so that Scala too takes the inner classes of all outers for one type. */
  String typeName() {
    return owner == null ? name : owner.typeName() + (owner.kind == Kind.OBJECT ? "." : "#") + name;
  }

  /** This one first. */
  Set<Shape> ancestors() {
    Set<Shape> all = new LinkedHashSet<>(List.of(this));
    parents.forEach(parent -> all.addAll(parent.ancestors()));
    return all;
  }

  /** An overridden member is there several times. */
  List<Slot> inherited() {
    return ancestors().stream().skip(1).flatMap(Shape::own).toList();
  }

  List<Slot> slots() {
    return ancestors().stream().flatMap(Shape::own).toList();
  }

  boolean has(Slot slot) {
    return slots().stream().anyMatch(other -> other.name().equals(slot.name()));
  }

  private Stream<Slot> own() {
    return Stream.concat(parameters.stream(), members.stream());
  }
}
