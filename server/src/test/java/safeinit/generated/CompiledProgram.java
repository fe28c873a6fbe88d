package safeinit.generated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The instrumented classes of one program. */
final class CompiledProgram {
  private final ClassLoader library;
  private final Map<String, byte[]> classes = new TreeMap<>();
  private final Set<String> globalObjects = new HashSet<>();
  private final Set<String> lazyNames = new HashSet<>();
  private final List<String> entryPoints = new ArrayList<>();

  /** Reads the class files in a package's folder. */
  CompiledProgram(Path folder, ClassLoader library) throws IOException {
    this.library = library;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        add(Files.readAllBytes(file));
      }
    }
    classes.replaceAll((name, bytes) -> Instrumenter.instrument(bytes, globalObjects));
  }

  /** The global objects, and the concrete classes that have a name. */
  List<String> entryPoints() {
    return entryPoints;
  }

  boolean isGlobalObject(String className) {
    return globalObjects.contains(className.replace('.', '/'));
  }

  /** Whether some class has a lazy val or an inner object of this name. */
  boolean isLazy(String methodName) {
    return lazyNames.contains(methodName);
  }

  /** A loader in which no object is initialized yet. */
  ClassLoader freshLoader() {
    return new ClassLoader(library) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
          return name.equals(Monitor.class.getName())
              ? Monitor.class
              : super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
      }
    };
  }

  private void add(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    String name = reader.getClassName().replace('/', '.');
    boolean isNamedConcreteClass =
        (reader.getAccess() & Opcodes.ACC_ABSTRACT) == 0
            && !name.endsWith("$")
            && !name.contains("$anon");
    classes.put(name, classFile);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public FieldVisitor visitField(
              int access, String field, String type, String signature, Object value) {
            if (field.equals("MODULE$")) {
              globalObjects.add(reader.getClassName());
              entryPoints.add(name);
            }
            return null;
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String method, String type, String signature, String[] exceptions) {
            // The class that only forwards to an object's methods has no constructor.
            if (method.equals("<init>") && isNamedConcreteClass) {
              entryPoints.add(name);
            } else if (method.contains("$lzy")) {
              lazyNames.add(method.substring(0, method.indexOf("$lzy")));
            }
            return null;
          }
        },
        ClassReader.SKIP_CODE);
  }
}
