package dev.sheaf.cluster;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The cluster on a shared disk, with Kryo as Spark's serializer. */
class DiskWithKryoIT extends ClusterTests {
  @BeforeAll
  void run(@TempDir Path folder) throws Exception {
    submit(folder, "file:" + folder.resolve("shared"), "KryoSerializer");
  }
}
