package dev.sheaf.fixedwidth;

import dev.sheaf.options.FixedWidthOptions;
import dev.sheaf.options.Options;
import dev.sheaf.workbook.Warnings;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the top of a file settles. Every split reads it, so all of them agree.
 *
 * @param names the columns' names; none if the file has no line
 * @param firstData the position of the first data line
 */
record Head(Layout layout, List<String> names, long firstData) {
  private static final int SAMPLE_LINES = 10_000;
  private static final int SAMPLE_BYTES = 4 << 20;

  static Head read(TextFile file, Options options, Warnings warnings) {
    Layout layout =
        options
            .find(FixedWidthOptions.FIXED_WIDTHS)
            .map(Layout::of)
            .orElseGet(() -> findLayout(file, options));
    byte[] comment = commentMark(options);
    boolean awaitsHeader = options.get(FixedWidthOptions.HEADER);
    List<String> names = List.of();
    try (Lines lines = file.lines(0, Long.MAX_VALUE, new Warnings())) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        if (line.startsWith(comment)) {
          warnIfInColumns(line, layout, warnings);
        } else if (awaitsHeader && !line.isBlank()) {
          names = names(line, layout, warnings);
          awaitsHeader = false;
        } else if (!awaitsHeader && isRow(line, layout)) {
          return new Head(
              layout,
              names.isEmpty()
                  ? IntStream.range(0, layout.fields()).mapToObj(i -> "C" + i).toList()
                  : names,
              line.position());
        }
      }
    }
    return new Head(layout, names, Long.MAX_VALUE);
  }

  static byte[] commentMark(Options options) {
    return options.get(FixedWidthOptions.COMMENT).getBytes(StandardCharsets.UTF_8);
  }

  /** A blank line is a row only as a row of nulls is written: exactly as wide as the fields. */
  static boolean isRow(Line line, Layout layout) {
    return !line.isBlank() || (line.length() == layout.width() && line.isBlankFrom(0));
  }

  /** A header often starts with {@code #}, as the name of a column of numbers. */
  private static void warnIfInColumns(Line comment, Layout layout, Warnings warnings) {
    int[] cuts = layout.cuts();
    if (layout.fields() > 1
        && layout.cut(comment, cuts) == null
        && IntStream.range(1, layout.fields())
            .allMatch(
                field -> comment.isBlankAt(cuts[field] - 1) || comment.isBlankAt(cuts[field]))) {
      warnings.add(
          "comments that fit the columns",
          () ->
              comment.place()
                  + ": the line is skipped as a comment, though it fits the columns. If it is the"
                  + " header or data, set comment to an empty string.");
    }
  }

  private static List<String> names(Line header, Layout layout, Warnings warnings) {
    int[] cuts = layout.cuts();
    String fault = layout.cut(header, cuts);
    if (fault != null) {
      warnings.add(
          "malformed headers",
          () ->
              header.place()
                  + ": this is read as the header, but "
                  + fault
                  + ". Check fixedWidths, and whether a title stands above the header.");
    }
    if (header.toString().indexOf('\uFFFD') >= 0) {
      warnings.add(
          "headers that do not decode",
          () ->
              header.place()
                  + ": some bytes of the header are read as U+FFFD. Set the option charset to the"
                  + " file's encoding.");
    }
    return IntStream.range(0, layout.fields())
        .mapToObj(
            field -> header.slice(cuts[field], cuts[field + 1]).trimStart().trimEnd().toString())
        .toList();
  }

  private static Layout findLayout(TextFile file, Options options) {
    byte[] comment = commentMark(options);
    boolean hasHeader = options.get(FixedWidthOptions.HEADER);
    BitSet filled = new BitSet();
    BitSet named = new BitSet();
    int width = 1;
    try (Lines lines = file.lines(0, Long.MAX_VALUE, new Warnings())) {
      int count = 0;
      long bytes = 0;
      for (Line line = lines.next();
          line != null && count < SAMPLE_LINES && bytes < SAMPLE_BYTES;
          line = lines.next()) {
        if (line.isBlank() || line.startsWith(comment)) {
          continue;
        }
        for (int at = filled.nextClearBit(0);
            at < line.length();
            at = filled.nextClearBit(at + 1)) {
          filled.set(at, !line.isBlankAt(at));
        }
        if (count++ == 0 && hasHeader) {
          named.or(filled);
        }
        bytes += line.utf8Length();
        width = Math.max(width, line.length());
      }
    }
    return Layout.find(filled, named, width);
  }
}
