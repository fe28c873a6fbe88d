package safeinit.instances;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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

  /** What a call gives that has been put off. It is made once, when the value is first needed. */
  final class Deferred implements DryValue {
    private @Nullable Supplier<Values<DryValue>> call;
    private Values<DryValue> value = DryStore.UNKNOWN;

    Deferred(Supplier<Values<DryValue>> call) {
      this.call = call;
    }

    Values<DryValue> force() {
      Supplier<Values<DryValue>> pending = call;
      if (pending != null) {
        call = null;
        value =
            pending
                .get()
                .flatMap(one -> one instanceof Deferred inner ? inner.force() : Values.of(one));
      }
      return value;
    }
  }

  /** Whether code that is given this value can get at a lazy val of an instance. */
  default boolean leadsToLazy() {
    return this instanceof Instance instance
        ? instance.leadsToLazy
        : this instanceof Function function && leadToLazy(function.enclosure().parts());
  }

  static boolean leadToLazy(List<Values<DryValue>> all) {
    for (Values<DryValue> values : all) {
      if (!values.all(value -> !value.leadsToLazy())) {
        return true;
      }
    }
    return false;
  }

  /** It is equal only to itself. */
  final class Instance implements DryValue, Atom.Instance {
    /** The fields that are assigned, and the lazy vals that are evaluated. */
    final Map<Member, Values<DryValue>> members = new HashMap<>();

    final Map<ClassSymbol, Enclosure<DryValue>> outers = new HashMap<>(2);

    /** Whether it is a global object whose fields are evaluated only when they are read. */
    boolean initializesOnDemand;

    private final ClassSymbol cls;
    private final boolean leadsToLazy;

    Instance(ClassSymbol cls, boolean leadsToLazy) {
      this.cls = cls;
      this.leadsToLazy = leadsToLazy;
    }

    @Override
    public ClassSymbol cls() {
      return cls;
    }
  }
}
