package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.core.Expr;
import safeinit.library.Library;
import safeinit.library.Macro;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Path;
import safeinit.symbols.Type;

/** Lowers a macro that lists the objects of an enumeration, and so starts each of them. */
final class ListedObjects {
  private ListedObjects() {}

  static Typed lower(
      Lowering lowering, Macros.Call call, Application application, Context context) {
    ClassSymbol holder = Objects.requireNonNull(call.owner());
    ClassSymbol entry = entryClassOf(holder);
    List<Expr> objects = new ArrayList<>();
    if (entry == null) {
      return Typed.UNKNOWN;
    }
    boolean wholeFile = call.lines().stream().anyMatch(line -> line.is(Macro.Word.WHOLE_FILE));
    for (ClassSymbol cls :
        wholeFile
            ? SameFile.classesBeside(entry)
            : SameFile.withNested(holder.declarations().classes())) {
      Path path = cls.isObject() && cls.derivesFrom(entry) ? pathTo(cls, holder) : null;
      if (path != null) {
        objects.add(lowering.references.value(path, application.span(), context).expr());
      }
    }
    return new Typed(
        new Expr.LibraryCall(lowering.site(application.span()), "Vector", Library.NEW, objects),
        Type.named("IndexedSeq", entry.rawType()));
  }

  /** The program's class that a library parent of the holder is applied to. */
  private static @Nullable ClassSymbol entryClassOf(ClassSymbol holder) {
    for (Type ancestor : holder.hierarchy().ancestors()) {
      if (ancestor.classes().stream().allMatch(ClassSymbol::isCompiled)
          && ancestor.lastArgument() instanceof Type.Of entry
          && !entry.cls().isCompiled()) {
        return entry.cls();
      }
    }
    return null;
  }

  private static @Nullable Path pathTo(ClassSymbol object, ClassSymbol holder) {
    if (object.isStatic()) {
      return new Path.Global(object);
    }
    return holder.equals(object.owner())
        ? new Path.This(holder).select(holder.declarations().named(object.name()))
        : null;
  }
}
