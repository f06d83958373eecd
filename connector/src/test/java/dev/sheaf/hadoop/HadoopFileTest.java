package dev.sheaf.hadoop;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HadoopFileTest {
  @TempDir Path folder;

  @Test
  void aStaleChecksumFileIsNamedAsTheCause() throws IOException {
    Configuration configuration = new Configuration();
    var path = new org.apache.hadoop.fs.Path(folder.resolve("a.xlsx").toUri());
    try (OutputStream out = path.getFileSystem(configuration).create(path)) {
      out.write(new byte[] {1, 2, 3});
    }
    Files.write(folder.resolve("a.xlsx"), new byte[] {4, 5, 6, 7});
    assertThatThrownBy(() -> HadoopFile.open(path, configuration, count -> {}))
        .hasMessageContainingAll("a.xlsx", "delete the hidden .crc file");
  }
}
