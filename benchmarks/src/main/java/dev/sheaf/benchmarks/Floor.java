package dev.sheaf.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The unit of the tables: inflating every part of a workbook with the JDK, and nothing else. */
final class Floor {
  private Floor() {}

  /** Takes a workbook, or a folder of them. */
  static Job of(File source) {
    File[] inFolder = source.listFiles();
    List<File> workbooks = inFolder == null ? List.of(source) : List.of(inFolder);
    byte[] buffer = new byte[1 << 16];
    return new Job(() -> workbooks.forEach(workbook -> inflate(workbook, buffer)), () -> {});
  }

  private static void inflate(File workbook, byte[] buffer) {
    try (ZipFile zip = new ZipFile(workbook)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          while (in.read(buffer) >= 0) {
            // Inflating is all the work.
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
