package safeinit.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class that {@link java.lang.invoke.LambdaMetafactory} would make for one call site: a field
 * for each captured value, and the interface's method, which calls the implementation.
 */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "create";
  private static final String INSTANCE = "INSTANCE";

  private final Type self;
  private final InvokeDynamicInsnNode site;
  private final Type functionalInterface;
  private final Type[] captured;
  private final Method constructor;

  LambdaClass(String name, InvokeDynamicInsnNode site) {
    this.self = Type.getObjectType(name);
    this.site = site;
    this.functionalInterface = Type.getReturnType(site.desc);
    this.captured = Type.getArgumentTypes(site.desc);
    this.constructor = new Method("<init>", Type.VOID_TYPE, captured);
  }

  /** A lambda that is serializable or needs bridge methods has another bootstrap method. */
  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  /** The instruction that takes the call site's place. */
  AbstractInsnNode creation() {
    return captured.length == 0
        ? new FieldInsnNode(
            GETSTATIC, self.getInternalName(), INSTANCE, functionalInterface.getDescriptor())
        : new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc);
  }

  ClassNode generate() {
    ClassNode cls = new ClassNode();
    cls.visit(
        V17,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {functionalInterface.getInternalName()});
    addConstructor(cls);
    if (captured.length == 0) {
      addSharedInstance(cls);
    } else {
      addFactory(cls);
    }
    addInterfaceMethod(cls);
    return cls;
  }

  private void addConstructor(ClassNode cls) {
    GeneratorAdapter code = method(cls, ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      cls.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured[i]);
    }
    code.returnValue();
  }

  private void addSharedInstance(ClassNode cls) {
    cls.visitField(
        ACC_STATIC | ACC_FINAL, INSTANCE, functionalInterface.getDescriptor(), null, null);
    GeneratorAdapter code = method(cls, ACC_STATIC, Method.getMethod("void <clinit>()"));
    instantiate(code);
    code.putStatic(self, INSTANCE, functionalInterface);
    code.returnValue();
  }

  private void addFactory(ClassNode cls) {
    GeneratorAdapter code = method(cls, ACC_STATIC, new Method(FACTORY, site.desc));
    instantiate(code);
    code.returnValue();
  }

  private void instantiate(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
  }

  private void addInterfaceMethod(ClassNode cls) {
    Type erased = (Type) site.bsmArgs[0];
    Handle implementation = (Handle) site.bsmArgs[1];
    Type instantiated = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(implementation.getOwner());
    int opcode = opcodeOf(implementation);
    List<Type> parameters =
        new ArrayList<>(List.of(Type.getArgumentTypes(implementation.getDesc())));
    Type result = Type.getReturnType(implementation.getDesc());

    GeneratorAdapter code = method(cls, ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    if (opcode == INVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (opcode != INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, field(i), captured[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      Type actual = instantiated.getArgumentTypes()[i];
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], actual);
      convert(code, actual, parameters.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcode,
        implementation.getOwner(),
        implementation.getName(),
        implementation.getDesc(),
        implementation.isInterface());
    // A method that returns nothing may leave a result on the stack.
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    code.returnValue();
  }

  /**
   * javac makes a lambda of {@code super::m}, so a handle that is "special" is a private method.
   */
  private static int opcodeOf(Handle implementation) {
    return switch (implementation.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
      default -> implementation.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to)) {
      // A character is the one box that widens to a number without being a Number.
      Type unboxed = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
      code.unbox(unboxed);
      code.cast(unboxed, to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static String field(int index) {
    return "captured" + index;
  }

  private static GeneratorAdapter method(ClassNode cls, int access, Method signature) {
    return new GeneratorAdapter(access, signature, null, null, cls);
  }
}
