package dev.sheaf.workbook.xls;

import java.util.Optional;

/**
 * The record that opens a substream.
 *
 * @param version the BIFF version: 2 to 5, or 8
 * @param type what the substream holds
 */
record Bof(int version, int type) {
  private static final int GLOBALS = 0x0005;
  private static final int WORKSHEET = 0x0010;
  private static final int CHART = 0x0020;
  private static final int MACROS = 0x0040;
  private static final int WORKSPACE = 0x0100;

  /** Reads the next record, and gives nothing if that is no BOF. */
  static Optional<Bof> next(Records records) {
    return records.next() && RecordIds.isBof(records.id()) && records.length() >= 4
        ? Optional.of(new Bof(version(records), records.shortAt(2)))
        : Optional.empty();
  }

  private static int version(Records bof) {
    return switch (bof.id()) {
      case RecordIds.BIFF2_BOF -> 2;
      case RecordIds.BIFF3_BOF -> 3;
      case RecordIds.BIFF4_BOF -> 4;
      default -> statedVersion(bof.byteAt(1), bof.length());
    };
  }

  private static int statedVersion(int stated, int length) {
    // Where the version is left unset, the record's length tells: it doubled in BIFF8.
    if (stated == 6 || (stated != 5 && length >= 16)) {
      return 8;
    }
    return stated >= 2 && stated <= 4 ? stated : 5;
  }

  /** Lenient, as some writers leave the type unset. */
  boolean mayOpenCells() {
    return type != GLOBALS && type != CHART;
  }

  boolean opensSheet() {
    return type == WORKSHEET || (version < 8 && type != GLOBALS && type != WORKSPACE);
  }

  boolean opensChartOrMacros() {
    return type == CHART || type == MACROS;
  }

  /** Whether this is a workbook of Excel 4, whose sheets are whole files nested in its globals. */
  boolean opensBundle() {
    return version == 4 && type == WORKSPACE;
  }
}
