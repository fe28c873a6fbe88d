package safeinit.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives records plain {@code equals} and {@code hashCode} methods. The ones that javac makes are
 * put together from method handles on first use, which no class-data archive saves, and they stay
 * slow until the optimizing compiler has run. The checkers hash records at every step.
 */
public final class RecordInliner {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private RecordInliner() {}

  /** Rewrites the class files under the folder that is given. */
  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode cls = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(cls, ClassReader.EXPAND_FRAMES);
        if (cls.methods.stream().filter(method -> inline(cls, method)).count() > 0) {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          cls.accept(writer);
          Files.write(file, writer.toByteArray());
        }
      }
    }
  }

  private static boolean inline(ClassNode cls, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode call
          && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
          && !call.name.equals("toString")) {
        List<Handle> fields = Arrays.stream(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
        method.instructions.clear();
        method.localVariables = List.of();
        GeneratorAdapter code =
            new GeneratorAdapter(method, method.access, method.name, method.desc);
        if (call.name.equals("equals")) {
          writeEquals(code, Type.getObjectType(cls.name), fields);
        } else {
          writeHashCode(code, fields);
        }
        return true;
      }
    }
    return false;
  }

  private static void writeEquals(GeneratorAdapter code, Type record, List<Handle> fields) {
    Label same = new Label();
    Label different = new Label();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(record, GeneratorAdapter.EQ, same);
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle field : fields) {
      code.loadThis();
      loadBoxed(code, field);
      code.loadArg(0);
      code.checkCast(record);
      loadBoxed(code, field);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, different);
    }
    for (Label outcome : List.of(same, different)) {
      code.mark(outcome);
      code.visitFrame(
          Opcodes.F_NEW,
          2,
          new Object[] {record.getInternalName(), "java/lang/Object"},
          0,
          new Object[0]);
      code.push(outcome.equals(same));
      code.returnValue();
    }
  }

  private static void writeHashCode(GeneratorAdapter code, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      loadBoxed(code, field);
      code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** Boxes compare and hash as a record's primitive components are specified to. */
  private static void loadBoxed(GeneratorAdapter code, Handle field) {
    Type type = Type.getType(field.getDesc());
    code.getField(Type.getObjectType(field.getOwner()), field.getName(), type);
    code.valueOf(type);
  }
}
