package dev.sheaf.workbook.write;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.text.DisplayText;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds the widths that show a table's values, in Excel's unit: a digit of the default font. It
 * sees every row and keeps none.
 */
final class ColumnWidths {
  private static final double NARROWEST = 9;
  private static final double WIDEST = 60;
  private static final double MARGIN = 1.5;

  /** A centred label needs the room on both sides. */
  private static final double FILTER_BUTTON = 4;

  private static final double BOLD = 1.1;
  private static final double CAPITAL = 1.3;
  private static final int SAMPLES = 16;

  private final DateSystem dates;
  private final ReadContext context;
  private final Column[] columns;
  private final DisplayText display = new DisplayText(Locale.US);

  private static final class Column {
    final double[] samples = new double[SAMPLES];
    int sampleCount;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double text;
  }

  ColumnWidths(int count, DateSystem dates, ReadContext context) {
    this.dates = dates;
    this.context = context;
    columns = Stream.generate(Column::new).limit(count).toArray(Column[]::new);
  }

  void addHeader(int position, String name, boolean isBold, boolean hasFilter) {
    Column column = columns[position];
    column.text =
        Math.max(
            column.text,
            measure(Utf8.of(name)) * (isBold ? BOLD : 1) + (hasFilter ? FILTER_BUTTON : 0));
  }

  void add(RowValues row) {
    for (int position = 0; position < columns.length; position++) {
      Column column = columns[position];
      RowValues.Kind kind = row.kind(position);
      if (CellValues.isText(row, position, dates)) {
        Utf8 text =
            kind == RowValues.Kind.TEXT
                ? row.text(position)
                : Utf8.of(CellValues.isoText(row, position));
        if (column.text < WIDEST && text.length() * CAPITAL > column.text) {
          column.text = Math.max(column.text, measure(text));
        }
      } else if (kind != RowValues.Kind.BLANK && kind != RowValues.Kind.BOOLEAN) {
        double number = CellValues.number(row, position, dates);
        column.least = Math.min(column.least, number);
        column.most = Math.max(column.most, number);
        if (column.sampleCount < SAMPLES) {
          column.samples[column.sampleCount++] = number;
        }
      }
    }
  }

  /** The width for a column's header and values, under the format code of its cells. */
  double width(int position, String format) {
    return Math.max(
        Math.max(NARROWEST, withMargin(columns[position].text)), numberWidth(position, format));
  }

  /**
   * The width below which the column's numbers and dates might show as ####, or 0 if it has none.
   */
  double numberWidth(int position, String format) {
    Column column = columns[position];
    if (column.sampleCount == 0) {
      return 0;
    }
    Styles.Builder styles = new Styles.Builder(context);
    styles.defineFormat(0, format);
    styles.addStyle(0);
    SheetRow row =
        new SheetRow(
            new SheetContext(
                context.place(), dates, styles.build(), SharedStrings.NONE, new Warnings()));
    Utf8Builder shown = new Utf8Builder();
    double widest =
        DoubleStream.concat(
                Arrays.stream(column.samples, 0, column.sampleCount),
                DoubleStream.of(column.least, column.most))
            .map(
                number -> {
                  row.start(0, false);
                  row.addNumber(0, 0, number);
                  display.append(row, 0, shown.clear());
                  return measure(shown.view(new Utf8()));
                })
            .max()
            .orElseThrow();
    // Names of months and days differ in length, and padding is no part of the text.
    boolean varies = format.contains("mmmm") || format.contains("dddd") || format.contains("_");
    return withMargin(widest + (varies ? 3 : 0.5));
  }

  private static double withMargin(double width) {
    return Math.min(WIDEST, Math.ceil(width + MARGIN));
  }

  private static double measure(Utf8 text) {
    double width = 0;
    byte[] bytes = text.bytes();
    for (int at = text.start(); at < text.end() && width < WIDEST; at++) {
      int lead = bytes[at] & 0xFF;
      if (lead < 0x80) {
        width +=
            (lead >= 'A' && lead <= 'Z') || lead == 'm' || lead == 'w' || lead == '@' ? CAPITAL : 1;
      } else if (lead >= 0xC0) {
        // From U+3000 up come the scripts of East Asia, and emoji.
        width += lead >= 0xE3 ? 2 : 1.1;
      }
    }
    return width;
  }
}
