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
  private final List<CellRange> arrays = new ArrayList<>();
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
        String reference = cell.get("r");
        int letters = 0;
        while (letters < Math.min(4, reference.length()) && reference.charAt(letters) >= 'A') {
          letters++;
        }
        column = letters == 0 ? column + 1 : CellAddress.column(reference.substring(0, letters));
        if (column < 0 || column >= CellAddress.MAX_COLUMNS || cells.put(column, cell) != null) {
          throw disorder(index);
        }
        if (letters == 0) {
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
          arrays.removeIf(array -> array.lastRow() < row);
          CellRange.parseReference(formula.get("ref")).ifPresent(arrays::add);
        }
      }
    }
  }

  /** Notes that a position is written over, with the cell that was there, if any. */
  void drop(@Nullable XmlElement cell, int row, int column) {
    for (CellRange array : arrays) {
      if (array.overlaps(new CellRange(row, column, row, column))) {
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
