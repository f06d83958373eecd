package dev.sheaf.workbook.xlsx.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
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
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.officeDocument.x2006.customProperties.PropertiesDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.TableDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

/** One write of one sheet, and ways to look at the result. */
final class Writing {
  private final List<ColumnPlan> columns = new ArrayList<>();
  private final List<Object[]> rows = new ArrayList<>();
  private ReadContext context = Contexts.of("out.xlsx");
  private FileExtension extension = FileExtension.XLSX;
  private byte @Nullable [] base;

  /** Columns are {@code name}, {@code name|format}, or {@code name|format|chosen}. */
  Writing(String... specs) {
    for (String spec : specs) {
      String[] parts = spec.split("\\|", -1);
      columns.add(
          new ColumnPlan(parts[0], parts.length > 1 ? parts[1] : "General", parts.length > 2));
    }
  }

  Writing row(Object... values) {
    rows.add(values);
    return this;
  }

  Writing with(String... options) {
    context = Contexts.of("out.xlsx", options);
    return this;
  }

  Writing onto(byte[] file) {
    base = file;
    return this;
  }

  Writing as(FileExtension kind) {
    extension = kind;
    return this;
  }

  String warnings() {
    return String.join("\n", context.warnings().drain());
  }

  /** The file, checked against the schemas. */
  byte[] valid() throws IOException, XmlException {
    byte[] file = bytes();
    assertThat(faults(file)).isEmpty();
    return file;
  }

  byte[] bytes() {
    Options options = context.options();
    SheetPlan plan =
        new SheetPlan(
            options.get(WriteOptions.SHEET),
            options
                .find(WriteOptions.DATA_ADDRESS)
                .flatMap(CellRange::parse)
                .orElse(CellRange.WHOLE_SHEET),
            columns,
            options.find(WriteOptions.TABLE_NAME).orElse(null));
    WorkbookWriters.check(extension, plan, options);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (WorkbookWriter writer =
        WorkbookWriters.open(
            new Destination(out, extension, base == null ? null : ByteSource.of(base), false),
            new Finishing(null, null),
            context)) {
      SheetWriter sheet = writer.startSheet(plan);
      RowValues values = new RowValues(columns.size());
      for (Object[] row : rows) {
        values.clear();
        for (int position = 0; position < row.length; position++) {
          set(values, position, row[position]);
        }
        sheet.write(values);
      }
      writer.finish();
    }
    return out.toByteArray();
  }

  private static void set(RowValues values, int position, @Nullable Object value) {
    if (value instanceof String text) {
      values.setText(position, text);
    } else if (value instanceof byte[] text) {
      values.setText(position, text, 0, text.length);
    } else if (value instanceof Double number) {
      values.setNumber(position, number);
    } else if (value instanceof Number whole) {
      values.set(position, RowValues.Kind.WHOLE, whole.longValue());
    } else if (value instanceof Boolean flag) {
      values.set(position, RowValues.Kind.BOOLEAN, flag ? 1 : 0);
    } else if (value instanceof LocalDate day) {
      values.set(position, RowValues.Kind.DATE, day.toEpochDay() * DateSystem.MILLIS_PER_DAY);
    } else if (value instanceof LocalDateTime moment) {
      values.set(
          position, RowValues.Kind.DATE_TIME, moment.toInstant(ZoneOffset.UTC).toEpochMilli());
    } else if (value instanceof Duration time) {
      values.set(position, RowValues.Kind.DURATION, time.toMillis());
    }
  }

  static Map<String, String> parts(byte[] file) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return parts;
  }

  static List<String> faults(byte[] file) throws IOException, XmlException {
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, String> part : parts(file).entrySet()) {
      String xml = part.getValue();
      XmlObject document =
          switch (part.getKey().replaceAll("[0-9]", "")) {
            case "xl/workbook.xml" -> WorkbookDocument.Factory.parse(xml);
            case "xl/styles.xml" -> StyleSheetDocument.Factory.parse(xml);
            case "xl/tables/table.xml" -> TableDocument.Factory.parse(xml);
            case "docProps/custom.xml" -> PropertiesDocument.Factory.parse(xml);
            // Excel writes xml:space too, though the schema leaves it out.
            case "xl/worksheets/sheet.xml" ->
                WorksheetDocument.Factory.parse(xml.replace(" xml:space=\"preserve\"", ""));
            default -> null;
          };
      List<XmlError> errors = new ArrayList<>();
      if (document != null && !document.validate(new XmlOptions().setErrorListener(errors))) {
        errors.forEach(error -> faults.add(part.getKey() + ": " + error.getMessage()));
      }
    }
    return faults;
  }

  static XSSFWorkbook poi(byte[] file) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(file));
  }

  static byte[] save(XSSFWorkbook book) throws IOException {
    try (book) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    }
  }

  /** What POI shows in a sheet's cells, as {@code B3=text}. Formulas show as their text. */
  static List<String> shown(org.apache.poi.ss.usermodel.Sheet sheet) {
    DataFormatter formatter = new DataFormatter(Locale.US);
    List<String> cells = new ArrayList<>();
    sheet.forEach(
        row ->
            row.forEach(
                cell -> {
                  String text = formatter.formatCellValue(cell);
                  if (!text.isEmpty()) {
                    cells.add(cell.getAddress() + "=" + text);
                  }
                }));
    return cells;
  }

  static List<String> shown(byte[] file) throws IOException {
    return shown(poi(file).getSheetAt(0));
  }

  static Optional<String> writtenRange(byte[] file, int sheet) {
    try (Opened opened = Opened.of("out.xlsx", file)) {
      return opened
          .book()
          .writtenRange(opened.book().sheets().get(sheet))
          .map(CellRange::reference);
    }
  }
}
