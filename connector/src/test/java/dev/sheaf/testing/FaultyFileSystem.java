package dev.sheaf.testing;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * The local disk under the scheme {@code faulty}, failing at a chosen step. It renames as HDFS
 * does.
 */
public final class FaultyFileSystem extends FilterFileSystem {
  public enum Fault {
    THROWS,
    THROWS_UNCHECKED,
    RETURNS_FALSE,
    THROWS_AFTER_ACTING,
    /** As on an object store: a rename has copied everything, and deleted one file of a folder. */
    STOPS_HALFWAY,
    /** This step fails and so do all later ones, which is also what a killed driver leaves. */
    DIES
  }

  public static final Map<String, String> OPTIONS =
      Map.of("fs.faulty.impl", FaultyFileSystem.class.getName());

  private static final AtomicInteger STEPS = new AtomicInteger();
  private static volatile int failingStep = Integer.MAX_VALUE;
  private static volatile Fault fault = Fault.THROWS;

  private interface Action<T> {
    T run() throws IOException;
  }

  public FaultyFileSystem() {
    super(new Disk());
  }

  public static void failAt(int step, Fault how) {
    STEPS.set(0);
    failingStep = step;
    fault = how;
  }

  /** Ends the faults, and tells how many steps were taken. */
  public static int heal() {
    failingStep = Integer.MAX_VALUE;
    return STEPS.getAndSet(0);
  }

  private static <T> T step(Action<T> action) throws IOException {
    return step(
        action,
        () -> {
          throw new IOException("injected");
        },
        () -> true);
  }

  private static <T> T step(Action<T> action, Action<T> refusal, Action<?> half)
      throws IOException {
    int step = STEPS.getAndIncrement();
    if (step < failingStep || (step > failingStep && fault != Fault.DIES)) {
      return action.run();
    }
    switch (fault) {
      case RETURNS_FALSE -> {
        return refusal.run();
      }
      case THROWS_UNCHECKED -> throw new IllegalStateException("injected");
      case THROWS_AFTER_ACTING -> {
        if (action.run() instanceof java.io.Closeable stream) {
          stream.close();
        }
      }
      case STOPS_HALFWAY -> half.run();
      case THROWS, DIES -> {}
    }
    throw new IOException("injected");
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return step(
        () -> !fs.exists(to) && fs.exists(to.getParent()) && fs.rename(from, to),
        () -> false,
        () -> halfRename(from, to));
  }

  private boolean halfRename(Path from, Path to) throws IOException {
    FileUtil.copy(fs, from, fs, to, false, getConf());
    return fs.getFileStatus(from).isDirectory()
        && fs.delete(fs.listStatus(from)[0].getPath(), true);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return step(() -> fs.delete(path, recursive), () -> false, () -> true);
  }

  @Override
  public boolean mkdirs(Path path) throws IOException {
    return step(() -> fs.mkdirs(path), () -> false, () -> true);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    return step(() -> fs.getFileStatus(path));
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    return step(() -> fs.listStatus(path));
  }

  @Override
  public FSDataInputStream open(Path path, int buffer) throws IOException {
    return step(() -> fs.open(path, buffer));
  }

  @Override
  public void setPermission(Path path, FsPermission permission) throws IOException {
    step(() -> true);
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int buffer,
      short replication,
      long block,
      Progressable progress)
      throws IOException {
    FSDataOutputStream file = step(() -> fs.create(path, overwrite));
    return new FSDataOutputStream(file, null) {
      @Override
      public void close() throws IOException {
        file.close();
        step(() -> true);
      }
    };
  }

  /** Without permissions, for which Hadoop would start a process each time. */
  private static final class Disk extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("faulty:///");
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {}

    @Override
    public FileStatus getFileStatus(Path path) throws IOException {
      FileStatus real = super.getFileStatus(path);
      return new FileStatus(
          real.getLen(),
          real.isDirectory(),
          1,
          real.getBlockSize(),
          real.getModificationTime(),
          real.getPath());
    }
  }
}
