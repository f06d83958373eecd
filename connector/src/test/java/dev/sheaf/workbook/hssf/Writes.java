package dev.sheaf.workbook.hssf;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Opened;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.open.Finishing;
import dev.sheaf.workbook.open.WorkbookWriters;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.Destination;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.write.WorkbookWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Writes small tables through the format's writer. */
final class Writes {
  private Writes() {}

  static SheetPlan plan(String sheet, String start, String... columns) {
    return new SheetPlan(
        sheet,
        start.isEmpty() ? CellRange.WHOLE_SHEET : CellRange.parse(start).orElseThrow(),
        Stream.of(columns)
            .map(name -> new ColumnPlan(name, name.equals("day") ? "yyyy-mm-dd" : "General", false))
            .toList(),
        null);
  }

  static List<Object> row(Object... values) {
    return Arrays.asList(values);
  }

  static byte[] xls(
      byte @Nullable [] base, SheetPlan plan, List<List<Object>> rows, String... options) {
    return write(
        FileExtension.XLS,
        base,
        plan,
        rows,
        Contexts.of("a.xls", options),
        Contexts.options(options).has(WriteOptions.WORKBOOK_PASSWORD));
  }

  static byte[] write(
      FileExtension extension,
      byte @Nullable [] base,
      SheetPlan plan,
      List<List<Object>> rows,
      ReadContext context,
      boolean encrypts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WorkbookWriters.check(extension, plan, context.options());
    try (WorkbookWriter writer =
        WorkbookWriters.open(
            new Destination(out, extension, base == null ? null : ByteSource.of(base), encrypts),
            new Finishing(null, null),
            context)) {
      SheetWriter sheet = writer.startSheet(plan);
      rows.forEach(row -> sheet.write(valuesOf(row)));
      writer.finish();
    }
    return out.toByteArray();
  }

  private static RowValues valuesOf(List<Object> row) {
    RowValues values = new RowValues(row.size());
    for (int i = 0; i < row.size(); i++) {
      Object value = row.get(i);
      if (value instanceof String text) {
        values.setText(i, text);
      } else if (value instanceof Number number) {
        values.setNumber(i, number.doubleValue());
      } else if (value instanceof Boolean flag) {
        values.set(i, RowValues.Kind.BOOLEAN, flag ? 1 : 0);
      } else if (value instanceof LocalDate day) {
        values.set(i, RowValues.Kind.DATE, day.toEpochDay() * DateSystem.MILLIS_PER_DAY);
      }
    }
    return values;
  }

  static HSSFWorkbook poi(byte[] file) {
    try {
      return new HSSFWorkbook(new ByteArrayInputStream(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] bytes(HSSFWorkbook book) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    book.write(out);
    return out.toByteArray();
  }

  static List<String> read(byte[] file, int sheet, String... options) {
    try (Opened opened = Opened.of("a.xls", file, options)) {
      return opened.rows(sheet);
    }
  }
}
