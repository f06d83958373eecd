package dev.sheaf.workbook;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An open workbook, for use by one thread. */
public interface Workbook extends AutoCloseable {
  /** Every tab in order, chart and macro sheets included. */
  List<Sheet> sheets();

  DateSystem dateSystem();

  /** Starts reading a worksheet from its top. Several cursors may be open at once. */
  SheetCursor open(Sheet sheet);

  /**
   * Reads a worksheet with details of its cells, if the format has any. One that is not wanted
   * costs nothing.
   */
  default DetailCursor open(Sheet sheet, Set<Detail> wanted) {
    return DetailCursor.without(Set.of(), open(sheet));
  }

  /** All defined names with their definitions, where the format gives the text of formulas. */
  default List<NamedFormula> namedFormulas() {
    return List.of();
  }

  /** A worksheet's merged cells, in any order. This may cost a pass over the sheet. */
  default List<CellRange> mergedRanges(Sheet sheet) {
    return List.of();
  }

  /**
   * The names that users defined, and the built-in ones as Excel shows them, such as Print_Area.
   */
  default List<DefinedName> definedNames() {
    return List.of();
  }

  default List<NamedTable> tables() {
    return List.of();
  }

  /**
   * The cells of the table that Sheaf wrote into this sheet, its header and any rows and columns of
   * nulls included. Empty if the sheet holds anything else, or was changed by another program
   * since.
   */
  default Optional<CellRange> writtenRange(Sheet sheet) {
    return Optional.empty();
  }

  /** Whether formulas refer to the grid of an xls, which ends at IV65536. */
  default boolean hasSmallGrid() {
    return false;
  }

  /** How many of the file's bytes a reader may have to load, whichever sheet it reads. */
  default long sharedBytes() {
    return 0;
  }

  /** The tabs that hold cells, in order. Users' sheet indexes count these. */
  default List<Sheet> worksheets() {
    return sheets().stream().filter(Sheet::isWorksheet).toList();
  }

  /** Frees what the workbook holds. The bytes it was opened on are their opener's to close. */
  @Override
  void close();
}
