package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import org.jspecify.annotations.Nullable;

/** A workbook's records, readable from any record's position. */
record RecordStream(ByteSource bytes, @Nullable Encryption encryption) {
  static RecordStream plain(ByteSource bytes) {
    return new RecordStream(bytes, null);
  }

  Records from(long position, Place place) {
    return new Records(this, position, place);
  }

  long length() {
    return bytes.length();
  }
}
