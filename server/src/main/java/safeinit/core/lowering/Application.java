package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import safeinit.source.Span;
import safeinit.symbols.Type;

/** What follows a name in a call: its type arguments and its argument lists, perhaps none. */
record Application(Span span, List<Type> types, List<Operands> lists) {
  static Application of(Span span, List<Operands> lists) {
    return new Application(span, List.of(), lists);
  }

  static Application none(Span span) {
    return of(span, List.of());
  }

  /** What is left for the result, once the first lists are taken. */
  Application after(int taken) {
    return of(span, lists.subList(taken, lists.size()));
  }

  /** For an extension method, whose receiver is its first argument. */
  Application withFirst(Operand receiver) {
    List<Operands> all = new ArrayList<>(lists);
    all.add(0, Operands.of(List.of(receiver)));
    return of(span, all);
  }
}
