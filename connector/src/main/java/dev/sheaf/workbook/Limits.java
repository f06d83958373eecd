package dev.sheaf.workbook;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;

/** The limits of one read. */
public record Limits(
    Limit textBytes,
    Limit depth,
    Limit sheets,
    Limit styles,
    Limit sharedStrings,
    Limit spillBytes) {
  static Limits of(Options options) {
    return new Limits(
        new Limit(options, ReadOptions.MAX_TEXT_BYTES, "bytes in one text or record"),
        new Limit(options, ReadOptions.MAX_NESTING_DEPTH, "levels of nesting"),
        new Limit(options, ReadOptions.MAX_SHEETS, "sheets"),
        new Limit(options, ReadOptions.MAX_STYLES, "styles"),
        new Limit(options, ReadOptions.MAX_SHARED_STRINGS, "shared strings"),
        new Limit(options, ReadOptions.MAX_SPILL_BYTES, "bytes spilled to disk"));
  }

  /** Bounds the estimated heap of what only recalculation and cell details keep. */
  public static Limit workbookMemory(Options options) {
    long most =
        options.find(ReadOptions.MAX_WORKBOOK_MEMORY).orElse(Runtime.getRuntime().maxMemory() / 4);
    return new Limit(
        ReadOptions.MAX_WORKBOOK_MEMORY,
        most,
        "bytes of heap for the formulas and cell details of one workbook");
  }
}
