package dev.sheaf.benchmarks;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Generated files, kept under {@code benchmarks/target} between runs. */
final class Cache {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  interface Maker {
    /** Creates a file or a folder. */
    void make(Path path) throws IOException;
  }

  private Cache() {}

  static Path file(String name, Sums sums, Content content) {
    return path(name, sums, path -> write(path, content));
  }

  /**
   * The name gets the sums' fingerprint, so that a change to a generator's values makes a new file.
   */
  static Path path(String name, Sums sums, Maker maker) {
    Path path = Jvm.root().resolve("benchmarks/target/data/" + sums.fingerprint() + "-" + name);
    if (Files.exists(path)) {
      return path;
    }
    System.err.println("Generating " + path.getFileName());
    try {
      Files.createDirectories(path.getParent());
      Path partial = path.resolveSibling(path.getFileName() + ".partial");
      FileUtils.deleteQuietly(partial.toFile());
      maker.make(partial);
      return Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }

  /** The size of a file, or of a folder's files without Hadoop's checksums. */
  static long bytes(Path path) {
    File[] files = path.toFile().listFiles(file -> !file.getName().startsWith("."));
    return files == null ? path.toFile().length() : Stream.of(files).mapToLong(File::length).sum();
  }
}
