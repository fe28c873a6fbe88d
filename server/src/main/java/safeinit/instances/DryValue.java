package safeinit.instances;

import java.util.HashMap;
import java.util.Map;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** A value in a {@link DryRun}: one very object, function or constant, or else nothing is known. */
sealed interface DryValue extends Atom {
  enum Unknown implements DryValue {
    VALUE
  }

  record Known(Constant constant) implements DryValue, Atom.Known {}

  record Function(Routine routine, Enclosure<DryValue> enclosure)
      implements DryValue, Atom.Closure {}

  /** It is equal only to itself. */
  final class Instance implements DryValue, Atom.Instance {
    /** The fields that are assigned, and the lazy vals that are evaluated. */
    final Map<Member, Values<DryValue>> members = new HashMap<>();

    final Map<ClassSymbol, Enclosure<DryValue>> outers = new HashMap<>(2);
    private final ClassSymbol cls;

    Instance(ClassSymbol cls) {
      this.cls = cls;
    }

    @Override
    public ClassSymbol cls() {
      return cls;
    }
  }
}
