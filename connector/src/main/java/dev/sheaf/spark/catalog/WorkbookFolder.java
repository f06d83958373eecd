package dev.sheaf.spark.catalog;

import dev.sheaf.hadoop.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * Names the workbooks of a folder. A name is looked up in the listing, and never taken as a path.
 */
final class WorkbookFolder {
  private static final Pattern WORKBOOK =
      Pattern.compile("(?is)(?![._]|~\\$)(.+)\\.(xls[xmb]?|xlt[xm]?)(\\.gz|\\.bz2)?");
  private static final Pattern NEW_NAME = Pattern.compile("(?![._]|~\\$)[^/\\\\:*?\"<>|\\p{Cc}]+");

  private final Path folder;
  private final List<Path> files = new ArrayList<>();

  WorkbookFolder(Store store, Path folder) throws IOException {
    this.folder = store.qualify(folder);
    if (store.status(folder).filter(FileStatus::isDirectory).isEmpty()) {
      throw new IllegalArgumentException(
          "The catalog's path " + this.folder + " is no folder. Make it, or correct the path.");
    }
    store.files(folder).stream()
        .filter(file -> WORKBOOK.matcher(file.getName()).matches())
        .forEach(files::add);
  }

  private static String stem(Path file) {
    return WORKBOOK.matcher(file.getName()).replaceFirst("$1");
  }

  /** Each workbook's name, with its extension only where that is needed to tell it apart. */
  List<String> names() {
    Map<String, Integer> uses = new HashMap<>();
    for (Path file : files) {
      uses.merge(stem(file), 1, Integer::sum);
      uses.merge(file.getName(), 1, Integer::sum);
    }
    return files.stream()
        .map(file -> uses.getOrDefault(stem(file), 0) == 1 ? stem(file) : file.getName())
        .toList();
  }

  Optional<Path> find(String name) {
    List<Predicate<Path>> tests =
        List.of(
            file -> file.getName().equals(name),
            file -> stem(file).equals(name),
            file -> file.getName().equalsIgnoreCase(name) || stem(file).equalsIgnoreCase(name));
    for (Predicate<Path> test : tests) {
      List<Path> found = files.stream().filter(test).toList();
      if (found.size() > 1) {
        throw new IllegalArgumentException(
            "\""
                + name
                + "\" could mean any of "
                + found.stream().map(Path::getName).sorted().toList()
                + " in "
                + folder
                + ". Use the file's whole name, in backquotes.");
      } else if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** The workbook of this name, or where a new one goes. */
  Path locate(String name) {
    return find(name)
        .orElseGet(
            () -> {
              if (name.isBlank() || !NEW_NAME.matcher(name).matches()) {
                throw new IllegalArgumentException(
                    "\""
                        + name
                        + "\" cannot name a workbook in "
                        + folder
                        + ". Use none of / \\ : * ? \" < > |, and do not start with a dot, _ or"
                        + " ~$.");
              }
              return new Path(folder, WORKBOOK.matcher(name).matches() ? name : name + ".xlsx");
            });
  }
}
