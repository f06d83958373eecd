package dev.sheaf.workbook.xlsx.write;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.xlsx.SharedFormula;
import dev.sheaf.workbook.xml.XmlElement;
import dev.sheaf.workbook.xml.XmlReader;
import dev.sheaf.workbook.zip.EntryStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet held before, read a row at a time. All but its rows is gathered in {@link #root}.
 */
final class OldSheet implements AutoCloseable {
  private final XmlElement root;
  private final Place place;
  private final @Nullable EntryStream stream;
  private final Map<String, SharedFormula> lostOrigins = new HashMap<>();

  /** The array formulas of several cells, and of those the ones that reach the current row. */
  private final List<CellRange> arrays = new ArrayList<>();

  private final List<CellRange> openArrays = new ArrayList<>();
  private @Nullable XmlReader xml;
  private @Nullable Row next;

  /** A row's tag, and its cells by column. Both state their positions. */
  record Row(int index, XmlElement tag, NavigableMap<Integer, XmlElement> cells) {}

  /** A sheet without rows. */
  OldSheet(XmlElement root, Place place) {
    this.root = root;
    this.place = place;
    stream = null;
  }

  /** Takes over the stream, and reads up to the first row. */
  OldSheet(EntryStream stream, Place place, Limits limits) {
    this.stream = stream;
    this.place = place;
    try {
      XmlReader reader = new XmlReader(stream, place, limits);
      reader.root();
      root = reader.tag();
      while (xml == null && reader.nextChild(1)) {
        boolean isData = reader.name().equals("sheetData");
        root.children().add(isData ? reader.tag() : reader.element());
        xml = isData ? reader : null;
      }
      advance();
    } catch (RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  /** What follows the rows is here only once they have all been taken. */
  XmlElement root() {
    return root;
  }

  /** The next row, if it is not below the given one. */
  @Nullable Row takeUpTo(int index) {
    Row row = next;
    if (row == null || row.index > index) {
      return null;
    }
    advance();
    return row;
  }

  private void advance() {
    int previous = next == null ? -1 : next.index;
    next = null;
    if (xml == null || stream == null) {
      return;
    }
    if (xml.nextChild(2, "row")) {
      next = toRow(xml.element(), previous);
      return;
    }
    while (xml.nextChild(1)) {
      root.children().add(xml.element());
    }
    stream.drain();
    xml = null;
  }

  private Row toRow(XmlElement tag, int previous) {
    int index = tag.count("r", previous + 2) - 1;
    NavigableMap<Integer, XmlElement> cells = new TreeMap<>();
    if (index <= previous || index >= CellAddress.MAX_ROWS) {
      throw disorder(Math.max(0, index));
    }
    int column = -1;
    for (XmlElement cell : tag.children()) {
      if (cell.name().equals("c")) {
        column = columnOf(cell.get("r"), column);
        if (column < 0 || column >= CellAddress.MAX_COLUMNS || cells.put(column, cell) != null) {
          throw disorder(index);
        }
        if (cell.get("r").isEmpty() || cell.get("r").charAt(0) < 'A') {
          cell.set("r", CellAddress.of(index, column));
        }
      }
    }
    return new Row(index, tag.set("r", index + 1), cells);
  }

  private SheafException disorder(int row) {
    return place.failure(
        "row "
            + (row + 1L)
            + " or its cells are stored twice, out of order or off the grid, so rows cannot be"
            + " added. Open and save the file in Excel, or set ifSheetExists=replace.");
  }

  /** Makes a cell that stays independent of those that were written over. */
  void keep(XmlElement cell, int row, int column) {
    for (XmlElement formula : cell.children()) {
      if (formula.name().equals("f")) {
        SharedFormula origin =
            formula.get("t").equals("shared") ? lostOrigins.get(formula.get("si")) : null;
        if (origin != null) {
          formula.unset("t").unset("si").setText(origin.at(row, column));
        } else if (formula.get("t").equals("array") || formula.get("t").equals("dataTable")) {
          openArrays.removeIf(array -> array.lastRow() < row);
          CellRange.parseReference(formula.get("ref"))
              .filter(array -> array.lastRow() > row || array.lastColumn() > column)
              .ifPresent(
                  array -> {
                    arrays.add(array);
                    openArrays.add(array);
                  });
        }
      }
    }
  }

  /** An array formula of several cells among those that were kept. */
  Optional<CellRange> arrayWithin(CellRange cells) {
    return arrays.stream().filter(cells::overlaps).findFirst();
  }

  /** The key of the first cell with a formula in a sheet's part. */
  static OptionalLong firstFormula(EntryStream stream, Place place, Limits limits) {
    XmlReader xml = new XmlReader(stream, place, limits);
    boolean hasData = xml.nextChild(xml.root(), "sheetData");
    for (int row = 0; hasData && xml.nextChild(2, "row"); row++) {
      row = xml.count("r", row + 1) - 1;
      for (int column = -1; xml.nextChild(3, "c"); ) {
        column = columnOf(xml.attributeText("r"), column);
        if (xml.nextChild(4, "f")) {
          return OptionalLong.of(CellAddress.key(Math.max(0, row), Math.max(0, column)));
        }
      }
    }
    return OptionalLong.empty();
  }

  private static int columnOf(String reference, int previous) {
    int letters = 0;
    while (letters < Math.min(4, reference.length()) && reference.charAt(letters) >= 'A') {
      letters++;
    }
    return letters == 0 ? previous + 1 : CellAddress.column(reference.substring(0, letters));
  }

  /** Notes that a position is written over, with the cell that was there, if any. */
  void drop(@Nullable XmlElement cell, int row, int column) {
    for (CellRange array : openArrays) {
      if (array.contains(row, column)) {
        throw place
            .cell(row, column)
            .failure(
                "the cell is part of the array formula in "
                    + array.reference()
                    + ", which would replace its value. Write to another place, or set"
                    + " ifSheetExists=replace.");
      }
    }
    if (cell != null) {
      cell.child("f")
          .filter(formula -> formula.get("t").equals("shared") && !formula.text().isEmpty())
          .ifPresent(
              formula ->
                  lostOrigins.put(
                      formula.get("si"), new SharedFormula(formula.text(), row, column)));
    }
  }

  @Override
  public void close() {
    if (stream != null) {
      stream.close();
    }
  }
}
