package dev.sheaf.spark.read;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.SheetReader;
import dev.sheaf.table.TableReader;
import dev.sheaf.table.list.CellLister;
import dev.sheaf.table.list.RowLister;
import dev.sheaf.table.list.SheetLister;
import dev.sheaf.workbook.Warnings;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.types.StructType;

/** The reader and the schema of each operation. */
final class SheetReaders {
  private SheetReaders() {}

  static SheetReader of(ScanColumns columns, Options options, Warnings warnings) {
    return switch (options.get(ReadOptions.OPERATION)) {
      case READ_SHEET ->
          new TableReader(
              columns.data(),
              columns.selected(),
              List.of(columns.partitions().fieldNames()),
              options,
              warnings);
      case LIST_SHEETS -> new SheetLister();
      case READ_CELLS -> new CellLister(columns.selected(), options, warnings);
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
