package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;
import java.util.Optional;

/** The one folder in which linked workbooks are looked for. */
@FunctionalInterface
public interface Neighbours {
  /** For a workbook that is in no folder. */
  Neighbours NONE = name -> Optional.empty();

  /** A file's name as messages give it, and its bytes, which are the caller's to close. */
  record Found(String path, ByteSource bytes) {}

  /** The file of a bare name, if the folder has one. */
  Optional<Found> open(String name);
}
