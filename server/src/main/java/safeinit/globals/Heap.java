package safeinit.globals;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;

/** The cells that one object owns, and a view of those that others have exported. */
final class Heap {
  /** More trees than this in one cell are not worth telling apart. */
  private static final int MOST_TREES = 8;

  private final ClassSymbol owner;
  private final Solver solver;
  private final Function<ClassSymbol, Exports> others;
  private final Map<Cell, Solver.Unknown<Values<Ref>>> values = new HashMap<>();
  private final Map<Cell, Solver.Unknown<Enclosure<Ref>>> enclosures = new HashMap<>();

  Heap(ClassSymbol owner, Solver solver, Function<ClassSymbol, Exports> others) {
    this.owner = owner;
    this.solver = solver;
    this.others = others;
  }

  Values<Ref> read(Address address, Object part) {
    Cell cell = new Cell(address, part);
    return address.owner() == owner
        ? solver.read(valueOf(cell))
        : others.apply(address.owner()).values().getOrDefault(cell, Values.none());
  }

  void join(Address address, Object part, Values<Ref> value) {
    Solver.Unknown<Values<Ref>> cell = valueOf(new Cell(address, part));
    solver.grow(
        cell,
        cell.value.join(
            cell.value.size() + value.size() > MOST_TREES ? Ref.widen(value, 1) : value));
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
    values.forEach((cell, unknown) -> exports.values().put(cell, unknown.value));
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
