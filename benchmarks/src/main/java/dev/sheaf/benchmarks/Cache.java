package dev.sheaf.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Generated files, kept under {@code benchmarks/target} between runs. */
final class Cache {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private Cache() {}

  /** The file is named after its sums too, so that a change to a generator makes a new one. */
  static Path file(String name, Sums sums, String extension, Content content) {
    Path file =
        Jvm.root()
            .resolve("benchmarks/target/data/" + name + "-" + sums.fingerprint() + "." + extension);
    if (Files.exists(file)) {
      return file;
    }
    System.err.println("Generating " + file.getFileName());
    try {
      Files.createDirectories(file.getParent());
      Path partial = file.resolveSibling(file.getFileName() + ".partial");
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
        content.writeTo(out);
      }
      return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
