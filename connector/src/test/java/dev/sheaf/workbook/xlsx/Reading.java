package dev.sheaf.workbook.xlsx;

import static dev.sheaf.testing.Xlsx.root;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.ValueText;
import dev.sheaf.workbook.zip.ZipArchive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a workbook through the core into text that tests can compare. */
final class Reading {
  static final String FILE = "book.xlsx";
  static final String SHEET_PART = "xl/worksheets/sheet1.xml";
  static final String STRINGS_PART = "xl/sharedStrings.xml";
  static final Lanes STAX = new Lanes(0, () -> {});

  private Reading() {}

  /** A workbook whose only sheet, {@code S}, has these rows. */
  static Xlsx withRows(String rows) {
    return new Xlsx().sheetXml("S", "<sheetData>" + rows + "</sheetData>");
  }

  /** A workbook whose only row has these cells. */
  static Xlsx withCells(String cells) {
    return withRows("<row>" + cells + "</row>");
  }

  /** A workbook whose first row uses each of these string items once. */
  static Xlsx withStrings(String... items) {
    String cells =
        IntStream.range(0, items.length)
            .mapToObj(i -> "<c t=\"s\"><v>" + i + "</v></c>")
            .collect(Collectors.joining());
    return withCells(cells).part(STRINGS_PART, root("sst", String.join("", items)));
  }

  static Workbook open(byte[] file, String... options) {
    return open(file, Contexts.of(FILE, options), Lanes.DEFAULT);
  }

  static Workbook open(byte[] file, ReadContext context, Lanes lanes) {
    OpcPackage parts = new OpcPackage(new ZipArchive(ByteSource.of(file), context), context);
    return new XlsxWorkbook(parts, parts.mainPart().orElseThrow(), context, lanes);
  }

  static List<String> cells(Xlsx book, String... options) {
    return cells(book.bytes(), options);
  }

  /** The first worksheet's cells, on which both lanes must agree. */
  static List<String> cells(byte[] file, String... options) {
    List<String> cells = cells(file, Contexts.of(FILE, options), Lanes.DEFAULT);
    assertThat(cells(file, Contexts.of(FILE, options), STAX)).as("by StAX").isEqualTo(cells);
    return cells;
  }

  static List<String> cells(byte[] file, ReadContext context, Lanes lanes) {
    try (Workbook book = open(file, context, lanes)) {
      return cells(book, book.worksheets().get(0));
    }
  }

  /** Each cell as its address and its value text. Text is quoted, and other odd types are named. */
  static List<String> cells(Workbook book, Sheet sheet) {
    CellTexts texts = new CellTexts(new ValueText());
    List<String> cells = new ArrayList<>();
    try (SheetCursor cursor = book.open(sheet)) {
      for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
        for (int cell = 0; cell < row.size(); cell++) {
          String text = texts.of(row, cell).toString();
          String value =
              switch (row.type(cell)) {
                case NUMBER, BOOLEAN -> text;
                case TEXT -> "'" + text + "'";
                case ERROR, MALFORMED, UNCALCULATED -> row.type(cell) + "(" + text + ")";
              };
          cells.add(
              CellAddress.of(row.index(), row.column(cell))
                  + "="
                  + value
                  + (row.isHidden() ? " hidden" : ""));
        }
      }
    }
    return cells;
  }

  static List<String> warnings(Xlsx book) {
    ReadContext context = Contexts.of(FILE);
    cells(book.bytes(), context, Lanes.DEFAULT);
    return context.warnings().drain();
  }

  static void assertDamaged(Xlsx book, String... messageParts) {
    assertDamaged(book.bytes(), messageParts);
  }

  /** Both lanes must call the file damaged, by name. */
  static void assertDamaged(byte[] file, String... messageParts) {
    for (Lanes lanes : List.of(Lanes.DEFAULT, STAX)) {
      assertThatThrownBy(() -> cells(file, Contexts.of(FILE), lanes))
          .isInstanceOf(DamagedFileException.class)
          .hasMessageStartingWith(FILE)
          .hasMessageContainingAll(messageParts);
    }
  }

  /** Changes the text of a part that the workbook already has. */
  static Xlsx edit(Xlsx book, String part, UnaryOperator<String> change) {
    return book.part(part, change.apply(new String(requireNonNull(book.parts().get(part)), UTF_8)));
  }
}
