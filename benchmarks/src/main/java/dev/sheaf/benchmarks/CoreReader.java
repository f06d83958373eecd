package dev.sheaf.benchmarks;

import com.github.pjfanning.xlsx.SharedStringsImplementationType;
import com.github.pjfanning.xlsx.StreamingReader;
import dev.sheaf.options.Options;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/**
 * The readers of the case {@code core}. Each opens the file and takes every cell of the first sheet
 * as a double, a string or a boolean. None looks at styles, so a date is its serial.
 */
enum CoreReader {
  SHEAF("Sheaf"),
  SHEAF_ALONE("Sheaf, no helper thread"),
  FASTEXCEL("fastexcel-reader 0.20.2"),
  POI_EVENTS("POI 5.5.1, event API"),
  STREAMING_READER("excel-streaming-reader 5.2.0");

  private final String title;

  CoreReader(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  boolean isSheaf() {
    return this == SHEAF || this == SHEAF_ALONE;
  }

  long tally(File workbook) {
    Tally tally = new Tally();
    try {
      switch (this) {
        case SHEAF, SHEAF_ALONE -> sheaf(workbook, this == SHEAF, tally);
        case FASTEXCEL -> fastexcel(workbook, tally);
        case POI_EVENTS -> PoiEvents.read(workbook, tally);
        case STREAMING_READER -> streamingReader(workbook, tally);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tally.hash();
  }

  private static void sheaf(File file, boolean helperThreads, Tally tally) throws IOException {
    Options options = new Options(Map.of("helperThreads", Boolean.toString(helperThreads)));
    ReadContext context =
        ReadContext.of(
            file.toString(),
            options,
            new Warnings(),
            () -> Jvm.root().resolve("benchmarks/target"));
    try (Workbook book = Workbooks.open(ByteSource.of(Files.readAllBytes(file.toPath())), context);
        SheetCursor cursor = book.open(book.worksheets().get(0))) {
      for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
        for (int cell = 0; cell < row.size(); cell++) {
          switch (row.type(cell)) {
            case NUMBER -> tally.number(row.column(cell), row.number(cell));
            case BOOLEAN -> tally.bool(row.column(cell), row.bool(cell));
            default -> tally.text(row.column(cell), row.text(cell).toString());
          }
        }
      }
    }
  }

  private static void fastexcel(File file, Tally tally) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(file);
        var rows = book.getFirstSheet().openStream()) {
      rows.forEach(
          row -> {
            for (var cell : row) {
              if (cell != null) {
                switch (cell.getType()) {
                  // Its BigDecimal would turn 17 digits into text again on the way to a double.
                  case NUMBER ->
                      tally.number(cell.getColumnIndex(), Double.parseDouble(cell.getRawValue()));
                  case BOOLEAN -> tally.bool(cell.getColumnIndex(), cell.asBoolean());
                  default -> tally.text(cell.getColumnIndex(), cell.asString());
                }
              }
            }
          });
    }
  }

  private static void streamingReader(File file, Tally tally) throws IOException {
    try (var book =
        StreamingReader.builder()
            .rowCacheSize(100)
            .setReadStyles(false)
            .setSharedStringsImplementationType(SharedStringsImplementationType.POI_READ_ONLY)
            .open(file)) {
      for (Row row : book.getSheetAt(0)) {
        for (Cell cell : row) {
          switch (cell.getCellType()) {
            case NUMERIC -> tally.number(cell.getColumnIndex(), cell.getNumericCellValue());
            case BOOLEAN -> tally.bool(cell.getColumnIndex(), cell.getBooleanCellValue());
            default -> tally.text(cell.getColumnIndex(), cell.getStringCellValue());
          }
        }
      }
    }
  }
}
