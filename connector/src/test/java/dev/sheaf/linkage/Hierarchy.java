package dev.sheaf.linkage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.tree.ClassNode;
import org.apache.xbean.asm9.tree.MethodNode;

/**
 * The classes on the class path, as bytes. None is loaded, so none needs its optional libraries.
 */
final class Hierarchy {
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  Optional<ClassNode> find(String name) {
    return classes.computeIfAbsent(name, Hierarchy::read);
  }

  /** The class, its superclasses, then their interfaces: the order in which the JVM looks. */
  List<ClassNode> lineage(String name) {
    List<ClassNode> lineage = new ArrayList<>();
    for (ClassNode type = find(name).orElse(null);
        type != null;
        type = type.superName == null ? null : find(type.superName).orElse(null)) {
      lineage.add(type);
    }
    for (int i = 0; i < lineage.size(); i++) {
      for (String face : lineage.get(i).interfaces) {
        find(face).filter(type -> !lineage.contains(type)).ifPresent(lineage::add);
      }
    }
    return lineage;
  }

  /** The methods of one name that a class declares or inherits. */
  Stream<MethodNode> methods(String owner, String name) {
    return lineage(owner).stream()
        .limit(name.equals("<init>") ? 1 : Long.MAX_VALUE)
        .flatMap(type -> type.methods.stream())
        .filter(method -> method.name.equals(name));
  }

  private static Optional<ClassNode> read(String name) {
    try (InputStream in = Hierarchy.class.getClassLoader().getResourceAsStream(name + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      ClassNode type = new ClassNode();
      new ClassReader(in)
          .accept(type, Linker.isOwn(name) ? ClassReader.EXPAND_FRAMES : ClassReader.SKIP_CODE);
      return Optional.of(type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
