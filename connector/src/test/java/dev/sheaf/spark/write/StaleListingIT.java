package dev.sheaf.spark.write;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import java.io.IOException;
import java.net.URI;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleListingIT {
  /** Lists folders that have gone, as SeaweedFS does for a while. */
  public static final class StaleFileSystem extends RawLocalFileSystem {
    public StaleFileSystem() {}

    @Override
    public URI getUri() {
      return URI.create("stale:///");
    }

    @Override
    public FileStatus[] listStatus(Path folder) throws IOException {
      return Stream.concat(
              Stream.of(super.listStatus(folder)),
              Stream.of("p=9", ".sheaf-backup-1")
                  .map(name -> new FileStatus(0, true, 1, 0, 0, new Path(folder, name))))
          .toArray(FileStatus[]::new);
    }
  }

  @Test
  void foldersThatHaveGoneAreNeitherDataNorBackups(@TempDir java.nio.file.Path folder) {
    String out = folder + "/out";
    assertThat(
            Logs.warnings(
                () -> {
                  save(out, "errorifexists", 1);
                  save(out, "overwrite", 2);
                  save(out, "append", 3);
                }))
        .isEmpty();
    assertThat(rows(excel().load(out))).containsExactlyInAnyOrder("2", "3");
  }

  private static void save(String out, String mode, int value) {
    spark()
        .sql("select " + value + " a")
        .write()
        .format("excel")
        .option("fs.stale.impl", StaleFileSystem.class.getName())
        .mode(mode)
        .save("stale:" + out);
  }
}
