package dev.sheaf.hadoop;

import dev.sheaf.workbook.Warnings;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.EtagSource;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * A file system on which every failure is an exception, also those that Hadoop reports as {@code
 * false}.
 */
public final class Store {
  private final FileSystem system;

  private Store(FileSystem system) {
    this.system = system;
  }

  public static Store of(Path path, Configuration configuration) throws IOException {
    return new Store(path.getFileSystem(configuration));
  }

  /** A look at the storage. */
  public interface Question<T> {
    T of(Store store) throws IOException;
  }

  /** Asks the storage that has the path, while planning. */
  public static <T> T ask(Path path, Configuration configuration, Question<T> question) {
    try {
      return question.of(of(path, configuration));
    } catch (IOException e) {
      throw new UncheckedIOException(path + ": the storage cannot be reached (" + e + ")", e);
    }
  }

  public Path qualify(Path path) {
    return system.makeQualified(path);
  }

  /** The file that a symbolic link on a local disk leads to. Any other path stays as it is. */
  public Path followLink(Path path) throws IOException {
    if (withoutChecksums(system) instanceof RawLocalFileSystem local) {
      java.nio.file.Path file = local.pathToFile(path).toPath();
      if (Files.isSymbolicLink(file) && Files.exists(file)) {
        return qualify(new Path(null, null, file.toRealPath().toUri().getPath()));
      }
    }
    return path;
  }

  public Optional<FileStatus> status(Path path) throws IOException {
    try {
      return Optional.of(system.getFileStatus(path));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  public boolean exists(Path path) throws IOException {
    return status(path).isPresent();
  }

  /** What a folder holds, which is nothing if it is absent. */
  public List<Path> children(Path folder) throws IOException {
    try {
      return Stream.of(system.listStatus(folder)).map(FileStatus::getPath).toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /**
   * Makes a file with no {@code .crc} beside it, which would fail every read once somebody has
   * edited the workbook.
   */
  public FSDataOutputStream create(Path file) throws IOException {
    return withoutChecksums(system).create(file, true);
  }

  public FSDataInputStream open(Path file) throws IOException {
    return withoutChecksums(system).open(file);
  }

  static FileSystem withoutChecksums(FileSystem system) {
    return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
  }

  /**
   * Makes an empty file, unless it exists. Where the storage can, only one of two callers succeeds.
   */
  boolean createIfAbsent(Path file) throws IOException {
    try {
      if (withoutChecksums(system) instanceof RawLocalFileSystem local) {
        // Hadoop's local file system looks first and creates after.
        Files.createFile(local.pathToFile(file).toPath());
      } else {
        system.create(file, false).close();
      }
      return true;
    } catch (FileAlreadyExistsException | java.nio.file.FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      // HDFS has an exception of its own for a file that is still being created.
      if (String.valueOf(e).contains("AlreadyBeingCreated")) {
        return false;
      }
      throw e;
    }
  }

  void makeFolder(Path folder) throws IOException {
    if (!system.mkdirs(folder)) {
      throw new IOException("cannot make the folder " + folder);
    }
  }

  void move(Path from, Path to) throws IOException {
    makeFolder(to.getParent());
    // Hadoop cannot name the checksum file of a name with a colon.
    FileSystem mover =
        from.getName().contains(":") || to.getName().contains(":")
            ? withoutChecksums(system)
            : system;
    if (!mover.rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }

  public void copyPermissions(FileStatus from, Path to) throws IOException {
    if (from.isFile()) {
      withoutChecksums(system).setPermission(to, from.getPermission());
    }
  }

  public void delete(Path path) throws IOException {
    if (!system.delete(path, true) && exists(path)) {
      throw new IOException("cannot delete " + path);
    }
  }

  /** Deletes what is no longer needed. A failure is only worth a warning. */
  public void discard(Path path, Warnings warnings) {
    try {
      delete(path);
    } catch (IOException | RuntimeException e) {
      warnings.add(
          "leftovers",
          () -> path + " could not be removed (" + e + "). It is no longer needed; delete it.");
    }
  }

  /**
   * Removes a folder if it is empty, without endangering what another write puts there meanwhile.
   */
  public void deleteIfEmpty(Path folder) throws IOException {
    if (status(folder).filter(FileStatus::isDirectory).isEmpty() || !children(folder).isEmpty()) {
      return;
    }
    if (withoutChecksums(system) instanceof RawLocalFileSystem local) {
      // Hadoop's local file system looks first, then deletes whatever has come.
      try {
        Files.deleteIfExists(local.pathToFile(folder).toPath());
      } catch (DirectoryNotEmptyException e) {
        return;
      }
    } else {
      system.delete(folder, false);
    }
  }

  /** Differs once a file is replaced. Object stores count whole seconds, but they have a tag. */
  public static String version(FileStatus file) {
    String tag = file instanceof EtagSource tagged ? tagged.getEtag() : "";
    return file.getLen() + " " + file.getModificationTime() + " " + tag;
  }

  /** The files directly in a folder. */
  public List<Path> files(Path folder) throws IOException {
    return Stream.of(system.listStatus(folder))
        .filter(FileStatus::isFile)
        .map(FileStatus::getPath)
        .toList();
  }
}
