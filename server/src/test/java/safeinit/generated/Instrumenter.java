package safeinit.generated;

import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes a compiled class report to the {@link Monitor}. The checks are added to the bytecode, so
 * the source has none that safeinit could see or the compiler could treat specially.
 */
final class Instrumenter extends ClassVisitor {
  private static final String MONITOR = Monitor.class.getName().replace('.', '/');
  private static final String NAME = "Ljava/lang/String;";
  private static final String VALUE = "Ljava/lang/Object;";

  /** The compilers' own fields, in which null means that a lazy value is not yet evaluated. */
  private static final Pattern LAZY_STATE = Pattern.compile("\\$lzy|\\$module");

  private static final Pattern LAZY_INITIALIZER =
      Pattern.compile("\\$lzy(compute(\\$\\d+)?|INIT\\d+)$");

  private final Set<String> globalObjects;
  private String className = "";

  private Instrumenter(ClassVisitor next, Set<String> globalObjects) {
    super(Opcodes.ASM9, next);
    this.globalObjects = globalObjects;
  }

  /** {@code globalObjects} are the internal names of the classes that have a static instance. */
  static byte[] instrument(byte[] classFile, Set<String> globalObjects) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    new ClassReader(classFile).accept(new Instrumenter(writer, globalObjects), 0);
    return writer.toByteArray();
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    className = name;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    // A local lazy val's initializer takes its holder as an argument. Those are never recursive.
    boolean evaluatesLazy = LAZY_INITIALIZER.matcher(name).find() && descriptor.startsWith("()");
    boolean initializesObject = name.equals("<clinit>") && globalObjects.contains(className);
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      /**
       * The `new`s whose constructors are still to be called, less one once the parent's has been.
       */
      private int unconstructed;

      @Override
      public void visitCode() {
        super.visitCode();
        if (evaluatesLazy) {
          if ((access & Opcodes.ACC_STATIC) == 0) {
            super.visitVarInsn(Opcodes.ALOAD, 0);
          } else {
            super.visitInsn(Opcodes.ACONST_NULL);
          }
          report("enterLazy", VALUE, className + "." + name);
        } else if (initializesObject) {
          report("enterObject", "", className);
        }
      }

      @Override
      public void visitInsn(int opcode) {
        if (opcode == Opcodes.RETURN || opcode == Opcodes.ARETURN) {
          if (evaluatesLazy) {
            call("leaveLazy", "");
          } else if (initializesObject) {
            call("leaveObject", "");
          } else if (name.equals("<init>")) {
            super.visitVarInsn(Opcodes.ALOAD, 0);
            call("constructed", VALUE);
          }
        }
        super.visitInsn(opcode);
      }

      @Override
      public void visitFieldInsn(int opcode, String owner, String field, String type) {
        if (opcode == Opcodes.GETSTATIC && globalObjects.contains(owner)) {
          report("useObject", "", owner);
        }
        if (!type.startsWith("L")
            || !owner.startsWith("seed")
            || LAZY_STATE.matcher(field).find()) {
          super.visitFieldInsn(opcode, owner, field, type);
        } else if (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC) {
          super.visitInsn(opcode == Opcodes.GETFIELD ? Opcodes.DUP : Opcodes.ACONST_NULL);
          super.visitFieldInsn(opcode, owner, field, type);
          super.visitInsn(Opcodes.DUP_X1);
          report("read", VALUE + VALUE, owner + "." + field);
        } else {
          reportWrite(opcode, owner + "." + field);
          super.visitFieldInsn(opcode, owner, field, type);
        }
      }

      @Override
      public void visitTypeInsn(int opcode, String type) {
        unconstructed += opcode == Opcodes.NEW ? 1 : 0;
        super.visitTypeInsn(opcode, type);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String method, String type, boolean isInterface) {
        unconstructed -= method.equals("<init>") ? 1 : 0;
        super.visitMethodInsn(opcode, owner, method, type, isInterface);
      }

      private void reportWrite(int opcode, String field) {
        if (opcode == Opcodes.PUTSTATIC) {
          super.visitInsn(Opcodes.DUP);
          super.visitInsn(Opcodes.ACONST_NULL);
          super.visitInsn(Opcodes.SWAP);
          report("write", VALUE + VALUE, field);
        } else if (!name.equals("<init>") || unconstructed < 0 || Monitor.isVar(field)) {
          // `this` cannot be passed on before the superclass constructor, when parameters are
          // stored.
          super.visitInsn(Opcodes.DUP2);
          report("write", VALUE + VALUE, field);
        }
      }

      private void report(String event, String operands, String subject) {
        super.visitLdcInsn(subject);
        call(event, operands + NAME);
      }

      private void call(String event, String parameters) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, MONITOR, event, "(" + parameters + ")V", false);
      }
    };
  }
}
