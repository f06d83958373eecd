package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.compound.CompoundFile;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's own bytes, out of whatever was wrapped around them.
 *
 * @param bytes a zip for xlsx and xlsb, the record stream for xls
 * @param container the compound file around an xls's records, if there is one
 */
record Content(Format format, ByteSource bytes, @Nullable CompoundFile container) {
  Content(Format format, ByteSource bytes) {
    this(format, bytes, null);
  }
}
