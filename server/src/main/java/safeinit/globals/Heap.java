package safeinit.globals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;

/** The cells that one object owns, and a view of those that others have exported. */
final class Heap {

  private final ClassSymbol owner;
  private final Solver solver;
  private final Effort effort;
  private final Merging merging;
  private final Function<ClassSymbol, Exports> others;
  private final Map<Cell, Solver.Unknown<Values<Ref>>> values = new HashMap<>();
  private final Map<Cell, Solver.Unknown<Enclosure<Ref>>> enclosures = new HashMap<>();

  Heap(
      ClassSymbol owner,
      Solver solver,
      Effort effort,
      Merging merging,
      Function<ClassSymbol, Exports> others) {
    this.effort = effort;
    this.merging = merging;
    this.owner = owner;
    this.solver = solver;
    this.others = others;
  }

  Values<Ref> read(Address address, Object part) {
    Cell cell = new Cell(address, part);
    Values<Ref> value =
        address.owner() == owner
            ? solver.read(valueOf(cell))
            : others.apply(address.owner()).values().getOrDefault(cell, Values.none());
    effort.spendOn(value);
    return merging.hasBegun() ? Ref.widen(value, 1) : value;
  }

  void join(Address address, Object part, Values<Ref> value) {
    Solver.Unknown<Values<Ref>> cell = valueOf(new Cell(address, part));
    effort.spendOn(value);
    solver.grow(
        cell, cell.value.join(Ref.fitting(cell.value, merging.admitted(cell.value, value))));
  }

  List<Values<Ref>> readSlots(Address address, int count) {
    List<Values<Ref>> slots = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      slots.add(read(address, i));
    }
    return slots;
  }

  Enclosure<Ref> readEnclosure(Address address, Object part) {
    Cell cell = new Cell(address, part);
    return address.owner() == owner
        ? solver.read(enclosureOf(cell))
        : others.apply(address.owner()).enclosures().getOrDefault(cell, Enclosure.none());
  }

  void joinEnclosure(Address address, Object part, Enclosure<Ref> enclosure) {
    Solver.Unknown<Enclosure<Ref>> cell = enclosureOf(new Cell(address, part));
    solver.grow(cell, cell.value.join(enclosure.map(value -> Ref.widen(value, 1))));
  }

  Exports exports() {
    Exports exports = new Exports(new HashMap<>(), new HashMap<>());
    values.forEach(
        (cell, unknown) -> exports.values().put(cell, Ref.withoutConstants(unknown.value)));
    enclosures.forEach((cell, unknown) -> exports.enclosures().put(cell, unknown.value));
    return exports;
  }

  private Solver.Unknown<Values<Ref>> valueOf(Cell cell) {
    return values.computeIfAbsent(cell, unused -> new Solver.Unknown<>(Values.none()));
  }

  private Solver.Unknown<Enclosure<Ref>> enclosureOf(Cell cell) {
    return enclosures.computeIfAbsent(cell, unused -> new Solver.Unknown<>(Enclosure.none()));
  }
}
