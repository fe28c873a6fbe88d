package safeinit.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda and method reference an ordinary class. Otherwise the JVM links each one
 * through method handles on first use, and the quick compiler, which is all that a command runs
 * with, allocates every capturing lambda through a native call.
 */
public final class LambdaExpander {
  private static final String INFIX = "$$Lambda";

  private final Path folder;
  private final Map<String, ClassNode> classes = new LinkedHashMap<>();
  private final Set<ClassNode> changed = new LinkedHashSet<>();

  private LambdaExpander(Path folder) {
    this.folder = folder;
  }

  /** Rewrites the class files under the folder that is given. A second run changes nothing. */
  public static void main(String[] arguments) throws IOException {
    LambdaExpander expander = new LambdaExpander(Path.of(arguments[0]));
    expander.read();
    expander.deleteStaleLambdas();
    expander.classes.values().forEach(expander::expandLambdasIn);
    expander.write();
  }

  private void read() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        ClassNode cls = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(cls, 0);
        classes.put(cls.name, cls);
      }
    }
  }

  /**
   * The compiler does not know of them, so it leaves them when it replaces their source's class.
   */
  private void deleteStaleLambdas() throws IOException {
    for (ClassNode cls : classes.values()) {
      if (cls.name.contains(INFIX)) {
        ClassNode host = classes.get(cls.nestHostClass);
        if (host == null || host.nestMembers == null || !host.nestMembers.contains(cls.name)) {
          Files.delete(fileOf(cls));
        }
      }
    }
  }

  private void expandLambdasIn(ClassNode cls) {
    int count = 0;
    for (MethodNode method : cls.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
          LambdaClass lambda = new LambdaClass(cls.name + INFIX + count++, site);
          method.instructions.set(site, lambda.creation());
          changed.add(cls);
          addToNestOf(cls, lambda.generate());
        }
      }
    }
  }

  /** A lambda's body is a private method, which only a member of the same nest may call. */
  private void addToNestOf(ClassNode cls, ClassNode lambda) {
    ClassNode host =
        cls.nestHostClass == null ? cls : Objects.requireNonNull(classes.get(cls.nestHostClass));
    if (host.nestMembers == null) {
      host.nestMembers = new ArrayList<>();
    }
    host.nestMembers.add(lambda.name);
    lambda.nestHostClass = host.name;
    changed.addAll(List.of(host, lambda));
  }

  private void write() throws IOException {
    for (ClassNode cls : changed) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      cls.accept(writer);
      Files.write(fileOf(cls), writer.toByteArray());
    }
  }

  private Path fileOf(ClassNode cls) {
    return folder.resolve(cls.name + ".class");
  }
}
