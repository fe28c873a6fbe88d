package safeinit.instances;

import java.util.Map;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The parameters and outers of each class of a warm object, which its constructors work out. */
record Layout(Map<Member, Values<Value>> parameters, Map<ClassSymbol, Enclosure<Value>> outers) {
  static final Layout BOTTOM = new Layout(Map.of(), Map.of());
}
