package dev.sheaf.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.xbean.asm9.Opcodes;
import org.apache.xbean.asm9.tree.ClassNode;
import org.apache.xbean.asm9.tree.MethodNode;
import org.junit.jupiter.api.Test;

/** The jar is compiled against one Spark. All that it uses must be in the Spark of this run. */
class LinkageIT {
  private static final String SOURCES = "org/apache/spark/sql/execution/datasources/";

  private final Hierarchy classes = new Hierarchy();

  @Test
  void everyReferenceResolvesAndEveryAbstractMethodIsImplemented() throws IOException {
    Linker linker = link();

    assertThat(linker.faults()).isEmpty();
    assertThat(linker.checked())
        .contains("by name " + SOURCES + "PartitioningAwareFileIndex.listFiles/2")
        .anyMatch(what -> what.startsWith("method org/apache/hadoop/"))
        .anyMatch(what -> what.startsWith("field scala/"));
  }

  @Test
  void eachKindOfChangeToSparkIsFound() throws IOException {
    type("org/apache/spark/TaskContext").methods.removeIf(m -> m.name.equals("taskMetrics"));
    type("org/apache/spark/sql/types/DataTypes").fields.removeIf(f -> f.name.equals("StringType"));
    type(SOURCES + "PartitionDirectory").methods.removeIf(m -> m.name.equals("files"));
    type(SOURCES + "OutputWriter")
        .methods
        .add(new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, "flush", "()V", null, null));
    type(SOURCES + "FileFormat").methods.stream()
        .filter(m -> m.name.equals("supportBatch"))
        .forEach(m -> m.desc = "()Z");
    type("org/apache/spark/SparkEnv").access |= Opcodes.ACC_INTERFACE;

    assertThat(String.join("\n", link().faults()))
        .contains(
            "needs method org/apache/spark/TaskContext.taskMetrics()",
            "needs field org/apache/spark/sql/types/DataTypes.StringType",
            "needs by name " + SOURCES + "PartitionDirectory.files/0",
            "needs implementation of " + SOURCES + "OutputWriter.flush()V",
            "needs override of " + SOURCES + "FileFormat.supportBatch()Z",
            "needs method org/apache/spark/SparkEnv.get()");
  }

  private ClassNode type(String name) {
    return classes.find(name).orElseThrow();
  }

  private Linker link() throws IOException {
    Linker linker = new Linker(classes);
    try (ZipFile jar = new ZipFile(System.getProperty("sheaf.jar"))) {
      jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class") && Linker.isOwn(name))
          .forEach(name -> linker.check(name.substring(0, name.lastIndexOf('.'))));
    }
    return linker;
  }
}
