package dev.sheaf.workbook.xml2003;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.IsoDates;
import dev.sheaf.workbook.Limit;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.details.Findings;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rows of one worksheet. Rows and cells follow one another unless they state an index. */
final class Xml2003Cursor implements SheetCursor {
  private static final int WORKSHEET = 2;
  private static final int TABLE = 3;
  private static final int ROW = 4;
  private static final int CELL = 5;

  /** Exporters do not stop at Excel's last row. This keeps sums of rows within an int. */
  private static final int MOST_ROWS = 1 << 29;

  private final XmlReader xml;
  private final Outline outline;
  private final SheetContext sheet;
  private final Limit textBytes;
  private final Findings findings;
  private final SheetRow row;
  private final Style[] columnStyles = new Style[CellAddress.MAX_COLUMNS];

  /** For each column, the first row that no merged cell covers. */
  private final int[] mergedUntil = new int[CellAddress.MAX_COLUMNS];

  private final Utf8Builder bytes = new Utf8Builder();
  private final Utf8 view = new Utf8();
  private boolean inTable;

  private int nextRow;
  private int nextColumn;

  /** Takes XML that is positioned on the worksheet. */
  Xml2003Cursor(
      XmlReader xml, Outline outline, SheetContext sheet, Limits limits, Findings findings) {
    this.xml = xml;
    this.outline = outline;
    this.sheet = sheet;
    this.findings = findings;
    textBytes = limits.textBytes();
    row = new SheetRow(sheet);
    nextTable();
  }

  /** Excel writes one table a sheet. Where an exporter wrote more, they are read in turn. */
  private void nextTable() {
    inTable = xml.nextChild(WORKSHEET, "Table");
    if (inTable) {
      Arrays.fill(columnStyles, style(outline.defaultStyle()));
      nextColumn = 0;
    }
  }

  @Override
  public @Nullable SheetRow next() {
    while (inTable) {
      if (!xml.nextChild(TABLE)) {
        nextTable();
      } else if (xml.name().equals("Column")) {
        readColumn();
      } else if (xml.name().equals("Row") && readRow()) {
        return row;
      }
    }
    return null;
  }

  private void readColumn() {
    int first = Math.min(index(nextColumn, MOST_ROWS), columnStyles.length);
    nextColumn = Math.min(first + count("Span") + 1, columnStyles.length);
    if (first < nextColumn) {
      Arrays.fill(columnStyles, first, nextColumn, style(columnStyles[first]));
    }
  }

  private boolean readRow() {
    int index = index(nextRow, MOST_ROWS);
    if (index >= MOST_ROWS) {
      throw sheet.place().damaged("a row lies outside the sheet");
    }
    nextRow = index + count("Span") + 1;
    row.start(index, XmlReader.isTrue(Attributes.text(xml, "Hidden")));
    findings.row(index, row.isHidden());
    String rowStyle = Attributes.text(xml, "StyleID");
    int column = 0;
    while (xml.nextChild(ROW, "Cell")) {
      int following = column;
      // Excel states the index after cells that are merged from above. LibreOffice does not.
      while (column < mergedUntil.length && mergedUntil[column] > index) {
        column++;
      }
      boolean moved = column > following && Attributes.text(xml, "Index").isEmpty();
      column = index(column, CellAddress.MAX_COLUMNS);
      if (column >= CellAddress.MAX_COLUMNS) {
        throw sheet.place().damaged("row " + (index + 1) + " has cells past the last column, XFD");
      }
      int across = count("MergeAcross");
      int down = count("MergeDown");
      if (across > 0 || down > 0) {
        int end = Math.min(column + across + 1, CellAddress.MAX_COLUMNS);
        Arrays.fill(mergedUntil, column, end, index + down + 1);
        findings.merge(new CellRange(index, column, index + down, end - 1));
      }
      int filled = row.size();
      readCell(column, style(outline.style(rowStyle, columnStyles[column])));
      if (moved && row.size() == filled) {
        warnOfPlaceholder(column);
      }
      textBytes.check(row.textBytes(), sheet.place());
      column += across + 1;
    }
    return row.size() > 0;
  }

  private void warnOfPlaceholder(int column) {
    sheet
        .warnings()
        .add(
            "empty cells beside merged ones",
            () ->
                sheet.place().cell(row.index(), column)
                    + ": an empty cell without an index is placed after the merged cells to its"
                    + " left. If it stood for one of them, the rest of the row is shifted; save the"
                    + " file as xlsx.");
  }

  private void readCell(int column, Style style) {
    boolean isFormula = !Attributes.text(xml, "Formula").isEmpty();
    String link = findings.looksFor(Detail.LINK) ? Attributes.text(xml, "HRef") : "";
    if (!link.isEmpty()) {
      findings.link(new CellRange(row.index(), column, row.index(), column), link, "");
    }
    int filled = row.size();
    while (xml.nextChild(CELL)) {
      if (xml.name().equals("Data")) {
        readData(column, style.number());
      } else if (xml.name().equals("Comment") && findings.looksFor(Detail.COMMENT)) {
        findings.comment(
            row.index(), column, xml.nextChild(CELL + 1, "Data") ? xml.text().toString() : "");
      }
    }
    if (isFormula) {
      findings.unreadable(Detail.FORMULA);
      if (row.size() == filled) {
        row.addUncalculated(column, style.number());
      } else {
        row.markResult(column);
      }
    }
    findings.filled(row.index(), column, row.size() > filled, style.fill());
  }

  private void readData(int column, int style) {
    String type = Attributes.text(xml, "Type").toLowerCase(Locale.ROOT);
    Utf8 text = bytes.clear().append(xml.text()).view(view);
    if (type.equals("string") || type.isEmpty()) {
      row.addText(column, style, text);
    } else if (!text.trimStart().trimEnd().isEmpty()) {
      addValue(type, column, style, text);
    }
  }

  private void addValue(String type, int column, int style, Utf8 text) {
    switch (type) {
      case "number" -> row.addUnparsedNumber(column, style, text);
      case "datetime" -> IsoDates.add(row, column, style, sheet.styles(), text);
      case "error" -> row.addError(column, style, text);
      case "boolean" -> row.addUnparsedBoolean(column, style, text);
      default -> row.addText(column, style, text);
    }
  }

  private int index(int following, int most) {
    return Attributes.number(xml, "Index", following + 1, 1, most, sheet.place()) - 1;
  }

  private int count(String attribute) {
    return Attributes.number(xml, attribute, 0, 0, MOST_ROWS, sheet.place());
  }

  private Style style(Style fallback) {
    return outline.style(Attributes.text(xml, "StyleID"), fallback);
  }

  @Override
  public void close() {}
}
