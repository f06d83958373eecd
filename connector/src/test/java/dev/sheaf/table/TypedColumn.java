package dev.sheaf.table;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.convert.FilledColumns;
import dev.sheaf.table.infer.Witness;
import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Warnings;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.vectorized.ColumnVector;

/** One column of cells, inferred and converted as a read does it, but without Spark. */
final class TypedColumn {
  private final Warnings warnings = new Warnings();
  private final List<String> inferenceWarnings = new ArrayList<>();
  private final List<String> cells;
  private final Options options;
  private final SheetRow row =
      new SheetRow(
          new SheetContext(
              Place.ofFile("book.xlsx").sheet("Sheet1"),
              DateSystem.FROM_1900,
              Styles.NONE,
              (index, view) -> false,
              warnings));

  /** Cells are text, but for the stored digits of number cells, which follow {@code =}. */
  TypedColumn(List<String> cells, String... namesAndValues) {
    this.cells = cells;
    options = Contexts.options(namesAndValues).withDefault(ReadOptions.TIME_ZONE, "UTC");
  }

  DataType infer() {
    Witness witness = new Witness(options, 0, false);
    for (int i = 0; i < cells.size(); i++) {
      witness.see(row(i), 1);
    }
    witness.evidenceAt(0).warning("c").ifPresent(inferenceWarnings::add);
    return witness.evidenceAt(0).type(DataTypes.DateType, DataTypes.TimestampNTZType);
  }

  /** Each value as text, or {@code null} or {@code bad}. */
  List<String> read(DataType type) {
    FilledColumns columns =
        new FilledColumns(
            List.of(DataTypes.createStructField("c", type, true)),
            field -> true,
            false,
            cells.size(),
            options,
            warnings);
    ColumnVector vector = Objects.requireNonNull(columns.vectors().get("c"));
    columns.startSheet(new int[] {0}, 0, 0, false);
    List<String> values = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      boolean isBad = columns.put(row(i), i) != FilledColumns.Verdict.SOUND;
      values.add(isBad ? "bad" : vector.isNullAt(i) ? "null" : value(vector, i));
    }
    columns.endSheet();
    return values;
  }

  List<String> warnings() {
    return Stream.concat(inferenceWarnings.stream(), warnings.drain().stream()).toList();
  }

  private SheetRow row(int index) {
    String cell = cells.get(index);
    row.start(index + 1, false);
    if (cell.startsWith("=")) {
      row.addUnparsedNumber(0, 0, Utf8.of(cell.substring(1)));
    } else {
      row.addText(0, 0, Utf8.of(cell));
    }
    return row;
  }

  private static String value(ColumnVector vector, int at) {
    if (vector.dataType() instanceof DecimalType decimal) {
      return vector
          .getDecimal(at, decimal.precision(), decimal.scale())
          .toJavaBigDecimal()
          .toPlainString();
    }
    return switch (vector.dataType().simpleString()) {
      case "int" -> String.valueOf(vector.getInt(at));
      case "bigint" -> String.valueOf(vector.getLong(at));
      case "double" -> String.valueOf(vector.getDouble(at));
      case "boolean" -> String.valueOf(vector.getBoolean(at));
      case "string" -> vector.getUTF8String(at).toString();
      case "date" -> LocalDate.ofEpochDay(vector.getInt(at)).toString();
      case "timestamp", "timestamp_ntz" ->
          LocalDate.EPOCH.atStartOfDay().plus(vector.getLong(at), ChronoUnit.MICROS).toString();
      default -> Duration.of(vector.getLong(at), ChronoUnit.MICROS).toString();
    };
  }
}
