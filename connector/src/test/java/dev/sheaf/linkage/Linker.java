package dev.sheaf.linkage;

import static org.apache.xbean.asm9.Opcodes.ACC_ABSTRACT;
import static org.apache.xbean.asm9.Opcodes.ACC_FINAL;
import static org.apache.xbean.asm9.Opcodes.ACC_INTERFACE;
import static org.apache.xbean.asm9.Opcodes.ACC_PROTECTED;
import static org.apache.xbean.asm9.Opcodes.ACC_PUBLIC;
import static org.apache.xbean.asm9.Opcodes.ACC_STATIC;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.xbean.asm9.Type;
import org.apache.xbean.asm9.tree.ClassNode;
import org.apache.xbean.asm9.tree.MethodNode;

/** Finds what would not link between Sheaf's classes and Spark's, Scala's and Hadoop's. */
final class Linker {
  private static final Pattern PROVIDED = Pattern.compile("(scala|org/apache/(spark|hadoop))/.*");

  private final Hierarchy classes;
  private final Set<String> faults = new TreeSet<>();
  private final Set<String> checked = new TreeSet<>();
  private String user = "";

  Linker(Hierarchy classes) {
    this.classes = classes;
  }

  static boolean isOwn(String name) {
    return name.startsWith("dev/sheaf/") && !name.startsWith("dev/sheaf/shaded/");
  }

  Set<String> faults() {
    return faults;
  }

  /** Everything that was looked up, found or not. */
  Set<String> checked() {
    return checked;
  }

  void check(String name) {
    user = name;
    ClassNode type = classes.find(name).orElseThrow();
    type(Type.getObjectType(type.superName));
    type.interfaces.forEach(face -> type(Type.getObjectType(face)));
    type.fields.forEach(field -> type(Type.getType(field.desc)));
    for (MethodNode method : type.methods) {
      type(Type.getType(method.desc));
      method.accept(References.of(name, method, this));
    }
    for (ClassNode parent : classes.lineage(name)) {
      if (isProvided(parent.name)) {
        require(!has(parent.access, ACC_FINAL), "extendable " + parent.name);
        parent.methods.forEach(method -> inherited(type, parent, method));
      }
    }
  }

  void type(Type type) {
    if (type.getSort() == Type.METHOD) {
      Stream.of(type.getArgumentTypes()).forEach(this::type);
      type(type.getReturnType());
    } else if (type.getSort() == Type.ARRAY) {
      type(type.getElementType());
    } else if (type.getSort() == Type.OBJECT && isProvided(type.getInternalName())) {
      require(classes.find(type.getInternalName()).isPresent(), "class " + type.getInternalName());
    }
  }

  void method(String owner, String name, String descriptor, boolean isStatic, boolean onInterface) {
    // A call on one of Sheaf's classes may be to a method that it inherits from Spark.
    if (isProvided(owner) || isOwn(owner)) {
      require(
          classes.find(owner).stream().anyMatch(t -> has(t.access, ACC_INTERFACE) == onInterface)
              && classes
                  .methods(owner, name)
                  .anyMatch(m -> m.desc.equals(descriptor) && fits(owner, m.access, isStatic)),
          "method " + owner + "." + name + descriptor);
    }
  }

  void field(String owner, String name, String descriptor, boolean isStatic) {
    if (isProvided(owner) || isOwn(owner)) {
      require(
          classes.lineage(owner).stream()
              .flatMap(type -> type.fields.stream())
              .filter(field -> field.name.equals(name) && field.desc.equals(descriptor))
              .anyMatch(field -> fits(owner, field.access, isStatic)),
          "field " + owner + "." + name);
    }
  }

  void byName(String owner, String name, int arguments) {
    require(
        classes
            .methods(owner, name)
            .anyMatch(m -> has(m.access, ACC_PUBLIC) && arity(m) == arguments),
        "by name " + owner + "." + name + "/" + arguments);
  }

  private void inherited(ClassNode type, ClassNode parent, MethodNode method) {
    if (has(method.access, ACC_STATIC)
        || !has(method.access, ACC_PUBLIC | ACC_PROTECTED)
        || method.name.equals("<init>")) {
      return;
    }
    String what = parent.name + "." + method.name + method.desc;
    if (has(method.access, ACC_ABSTRACT) && !has(type.access, ACC_ABSTRACT)) {
      require(
          classes
              .methods(type.name, method.name)
              .anyMatch(
                  m -> m.desc.equals(method.desc) && !has(m.access, ACC_ABSTRACT | ACC_STATIC)),
          "implementation of " + what);
    }
    // If Spark changes the signature of a method with a body, ours is silently never called.
    List<String> ours =
        classes.lineage(type.name).stream()
            .filter(own -> isOwn(own.name))
            .flatMap(own -> own.methods.stream())
            .filter(m -> m.name.equals(method.name) && has(m.access, ACC_PUBLIC | ACC_PROTECTED))
            .map(m -> m.desc)
            .toList();
    if (!ours.isEmpty()) {
      require(
          classes.lineage(type.name).stream()
              .filter(other -> !isOwn(other.name))
              .flatMap(other -> other.methods.stream())
              .anyMatch(m -> m.name.equals(method.name) && ours.contains(m.desc)),
          "override of " + what);
    }
  }

  private void require(boolean holds, String what) {
    checked.add(what);
    if (!holds) {
      faults.add(user + " needs " + what);
    }
  }

  private static boolean isProvided(String name) {
    return PROVIDED.matcher(name).matches();
  }

  private static boolean fits(String owner, int access, boolean isStatic) {
    return has(access, ACC_STATIC) == isStatic
        && (isOwn(owner) || has(access, ACC_PUBLIC | ACC_PROTECTED));
  }

  private static int arity(MethodNode method) {
    return Type.getArgumentTypes(method.desc).length;
  }

  private static boolean has(int access, int anyOf) {
    return (access & anyOf) != 0;
  }
}
