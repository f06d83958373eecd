package dev.sheaf.cluster;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk posing as a remote store: it needs settings, and it counts what is fetched. */
public final class MeteredFileSystem extends RawLocalFileSystem {
  static final String PREFIX = "metered://";

  /** Uncached, so that no read succeeds on the settings of an earlier one. */
  static final Map<String, String> SETTINGS =
      Map.of(
          "fs.metered.impl", MeteredFileSystem.class.getName(),
          "fs.metered.impl.disable.cache", "true",
          "fs.metered.accountKey", "Sesame");

  static final AtomicLong REQUESTS = new AtomicLong();
  static final AtomicLong BYTES = new AtomicLong();

  @Override
  public void initialize(URI uri, Configuration configuration) throws IOException {
    if (!"Sesame".equals(configuration.get("fs.metered.accountKey"))) {
      throw new IOException("no account key");
    }
    super.initialize(uri, configuration);
  }

  @Override
  public URI getUri() {
    return URI.create(PREFIX + "/");
  }

  /** Hadoop's own status finds its permissions only under the scheme {@code file}. */
  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus status = super.getFileStatus(path);
    return new FileStatus(
        status.getLen(),
        status.isDirectory(),
        1,
        status.getBlockSize(),
        status.getModificationTime(),
        status.getPath());
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    return new FSDataInputStream(new Metered(super.open(path, bufferSize)));
  }

  private static final class Metered extends FSInputStream {
    private final FSDataInputStream in;

    Metered(FSDataInputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      REQUESTS.incrementAndGet();
      BYTES.addAndGet(Math.max(0, count));
      return count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public void seek(long position) throws IOException {
      in.seek(position);
    }

    @Override
    public long getPos() throws IOException {
      return in.getPos();
    }

    @Override
    public boolean seekToNewSource(long position) {
      return false;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
