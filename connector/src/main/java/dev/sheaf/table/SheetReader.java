package dev.sheaf.table;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;

/** Fills column vectors from one sheet after another. An instance serves one task. */
public interface SheetReader {
  /** The sheets of a workbook that the read covers. */
  List<Area> areasOf(Workbook book, Place file);

  void open(Workbook book, Area area, ReadContext context);

  /**
   * Refills the vectors, and returns how many rows they hold. None means that the sheet has ended.
   */
  int fill(int mostRows);

  /** The vector of a selected column. It is the same for all batches and sheets. */
  ColumnVector vector(String name);

  /** The 1-based sheet row of each row in the batch. */
  ColumnVector sheetRows();

  /** The most rows that a batch holds. */
  int capacity();

  long badCells();

  /** Lets go of the open sheet, if there is one. */
  void closeSheet();

  /**
   * A reader for the options' operation.
   *
   * @param schema all of the table's columns, but for those of partition folders
   */
  static SheetReader of(
      StructType schema,
      Set<String> selected,
      List<String> partitions,
      Options options,
      Warnings warnings) {
    return switch (options.get(ReadOptions.OPERATION)) {
      case READ_SHEET -> new TableReader(schema, selected, partitions, options, warnings);
      case LIST_SHEETS -> new SheetLister();
      case READ_CELLS -> new CellLister(selected, options, warnings);
      case READ_ROWS -> new RowLister(options, warnings);
    };
  }

  /** The schema of an operation whose columns do not depend on the files. */
  static Optional<StructType> fixedSchema(Options options) {
    return switch (options.get(ReadOptions.OPERATION)) {
      case READ_SHEET -> Optional.empty();
      case LIST_SHEETS -> Optional.of(SheetLister.SCHEMA);
      case READ_CELLS -> Optional.of(CellLister.SCHEMA);
      case READ_ROWS -> Optional.of(RowLister.SCHEMA);
    };
  }
}
