package dev.sheaf.cluster;

import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The cluster on a name node and a data node, with Spark's default serializer. */
class HdfsIT extends ClusterTests {
  @BeforeAll
  void run(@TempDir Path folder) throws Exception {
    try (MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(new Configuration(), folder.resolve("hdfs").toFile()).build()) {
      hdfs.waitActive();
      submit(folder, hdfs.getURI() + "/data", "JavaSerializer");
    }
  }
}
