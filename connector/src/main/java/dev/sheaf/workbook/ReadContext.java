package dev.sheaf.workbook;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * What a format needs, besides the bytes, to read one file.
 *
 * @param place the file, as messages name it
 * @param scratchFolder where to spill; asked for only when something spills
 */
public record ReadContext(
    Place place, Options options, Limits limits, Warnings warnings, Supplier<Path> scratchFolder) {
  public static ReadContext of(
      String file, Options options, Warnings warnings, Supplier<Path> scratchFolder) {
    return new ReadContext(
        Place.ofFile(file), options, Limits.of(options), warnings, scratchFolder);
  }

  /** For a sheet of a format that has no shared strings. */
  public SheetContext forSheet(Sheet sheet, DateSystem dateSystem, Styles styles) {
    return new SheetContext(
        place.sheet(sheet.name()), dateSystem, styles, SharedStrings.NONE, warnings);
  }

  /** For a pass whose warnings are no news: one beside the real read, or before a write. */
  public ReadContext quiet() {
    return new ReadContext(place, options, limits, new Warnings(), scratchFolder);
  }

  public ReadContext withPassword(String password) {
    return new ReadContext(
        place,
        options.with(ReadOptions.WORKBOOK_PASSWORD, password),
        limits,
        warnings,
        scratchFolder);
  }
}
