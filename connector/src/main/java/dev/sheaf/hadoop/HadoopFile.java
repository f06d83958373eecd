package dev.sheaf.hadoop;

import dev.sheaf.workbook.ByteSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.LongConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A file on any Hadoop file system, read by position. */
public final class HadoopFile implements ByteSource {
  /** A workbook takes several reads, so up to this size one request for all of it is cheaper. */
  private static final int SMALL = 1 << 20;

  private final String name;
  private final FSDataInputStream stream;
  private final long length;
  private final LongConsumer progress;

  private HadoopFile(String name, FSDataInputStream stream, long length, LongConsumer progress) {
    this.name = name;
    this.stream = stream;
    this.length = length;
    this.progress = progress;
  }

  /**
   * Opens the file as it is now, which may not be as it was listed.
   *
   * @param progress told the size of each read; it may throw to stop the reading
   */
  public static ByteSource open(Path path, Configuration configuration, LongConsumer progress) {
    HadoopFile file;
    try {
      FileSystem system = path.getFileSystem(configuration);
      if (path.getName().contains(":")) {
        // Hadoop cannot name the checksum file of such a file, so there is none to check.
        system = Store.withoutChecksums(system);
      }
      long length = system.getFileStatus(path).getLen();
      file = new HadoopFile(path.toString(), system.open(path), length, progress);
    } catch (IOException e) {
      throw failure(path.toString(), e);
    }
    if (file.length > SMALL) {
      return file;
    }
    try (file) {
      return ByteSource.of(file.read(0, SMALL));
    }
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void readFully(long position, byte[] target, int offset, int count) {
    progress.accept(count);
    try {
      stream.readFully(position, target, offset, count);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  private static UncheckedIOException failure(String name, IOException cause) {
    String cure =
        cause instanceof ChecksumException
            ? ". If it was edited on a local disk after Hadoop wrote it, delete the hidden .crc"
                + " file beside it."
            : "";
    return new UncheckedIOException(
        name + ": the storage could not deliver the file (" + cause + ")" + cure, cause);
  }
}
