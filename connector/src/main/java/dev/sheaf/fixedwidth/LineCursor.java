package dev.sheaf.fixedwidth;

import dev.sheaf.options.FixedWidthOptions;
import dev.sheaf.options.Options;
import dev.sheaf.options.ParseMode;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Warnings;
import org.jspecify.annotations.Nullable;

/** A row per data line, and a text cell per field that is not blank. */
final class LineCursor implements SheetCursor {
  static final int LAST_ROW = CellRange.OPEN_END - 1;

  private final Lines lines;
  private final Layout layout;
  private final long firstData;
  private final RecentLines recent;
  private final Warnings warnings;
  private final byte[] comment;
  private final ParseMode mode;
  private final boolean trimsStart;
  private final boolean trimsEnd;
  private final int[] cuts;
  private final SheetRow row;
  private int index;

  LineCursor(Lines lines, Head head, RecentLines recent, Options options, ReadContext context) {
    this.lines = lines;
    this.recent = recent;
    layout = head.layout();
    firstData = head.firstData();
    warnings = context.warnings();
    comment = Head.commentMark(options);
    mode = options.get(FixedWidthOptions.MODE);
    trimsStart = options.get(FixedWidthOptions.IGNORE_LEADING_WHITE_SPACE);
    trimsEnd = options.get(FixedWidthOptions.IGNORE_TRAILING_WHITE_SPACE);
    cuts = layout.cuts();
    row =
        new SheetRow(
            new SheetContext(
                new Place(context.place().file(), "", recent),
                DateSystem.FROM_1900,
                Styles.NONE,
                SharedStrings.NONE,
                warnings));
  }

  @Override
  public @Nullable SheetRow next() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.position() >= firstData && take(line)) {
        return row;
      }
    }
    return null;
  }

  private boolean take(Line line) {
    if (line.startsWith(comment)) {
      warnings.add(
          "comments among the data",
          () ->
              line.place()
                  + ": the line is skipped as a comment. If it is data, set comment to an empty"
                  + " string.");
      return false;
    }
    if (!Head.isRow(line, layout)) {
      return false;
    }
    if (line.length() != layout.width() && !layout.isFound()) {
      warnOfOtherCounting(line);
    }
    String fault = layout.cut(line, cuts);
    if (fault != null) {
      report(line, fault);
      if (mode == ParseMode.DROPMALFORMED) {
        return false;
      }
    }
    if (index > LAST_ROW) {
      throw line.place()
          .failure(
              "one task cannot read more than "
                  + LAST_ROW
                  + " lines. Store the text in several files.");
    }
    recent.add(index, line, fault != null);
    fill(line);
    return true;
  }

  private void fill(Line line) {
    row.start(index++, false);
    for (int field = 0; field < cuts.length - 1; field++) {
      Utf8 text = line.slice(cuts[field], cuts[field + 1]);
      text = trimsEnd ? withoutPadding(text).trimEnd() : text;
      text = trimsStart ? text.trimStart() : text;
      if (!text.isEmpty()) {
        row.addText(field, 0, text);
      }
    }
    if (row.size() == 0) {
      // A table passes over rows without text. It trims this to null.
      row.addText(0, 0, Utf8.of(" "));
    }
  }

  /** Much of a line is plain spaces, for which the general trimming is slow. */
  private static Utf8 withoutPadding(Utf8 text) {
    byte[] bytes = text.bytes();
    int start = text.start();
    int end = text.end();
    while (end > start && bytes[end - 1] == ' ') {
      end--;
    }
    return text.set(bytes, start, end - start);
  }

  /** Such lines may look sound while their fields are shifted. */
  private void warnOfOtherCounting(Line line) {
    if (line.utf8Length() == layout.width()) {
      warnings.add(
          "lines that fit in bytes",
          () ->
              line.place()
                  + ": the line fits fixedWidths in bytes but not in characters, so its fields may"
                  + " be shifted. If the file is laid out in bytes, read it untrimmed with"
                  + " charset=ISO-8859-1, and decode each column with decode(encode(column,"
                  + " 'ISO-8859-1'), 'UTF-8').");
    } else if (line.hasTab()) {
      warnings.add(
          "lines with tabs",
          () ->
              line.place()
                  + ": a tab counts as one character, so the line's fields may be shifted. If tabs"
                  + " align the file, expand them to spaces.");
    }
  }

  private void report(Line line, String fault) {
    String check =
        layout.isFound() ? "Set fixedWidths (found: " + layout + ")" : "Check fixedWidths";
    if (mode == ParseMode.FAILFAST) {
      throw line.place()
          .failure(fault + ". " + check + ", or set mode=PERMISSIVE to keep such lines.");
    }
    warnings.add(
        "malformed lines",
        () ->
            line.place()
                + ": "
                + fault
                + (mode == ParseMode.DROPMALFORMED
                    ? ", so it is dropped. "
                    : ", so only what lies in each field is read. ")
                + check
                + ", or set mode=FAILFAST to stop at such lines.");
  }

  @Override
  public void close() {
    lines.close();
  }
}
