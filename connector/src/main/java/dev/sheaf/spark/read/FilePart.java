package dev.sheaf.spark.read;

import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.workbook.Area;
import java.io.Serializable;
import java.util.List;

/**
 * A file, or a share of the sheets chosen in it.
 *
 * @param index which of the {@code count} equal shares this is
 */
record FilePart(ListedFile file, int index, int count) implements Serializable {
  static FilePart whole(ListedFile file) {
    return new FilePart(file, 0, 1);
  }

  List<Area> share(List<Area> areas) {
    return areas.subList(areas.size() * index / count, areas.size() * (index + 1) / count);
  }
}
