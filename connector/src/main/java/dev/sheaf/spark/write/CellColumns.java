package dev.sheaf.spark.write;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.write.PlacedCell;
import dev.sheaf.workbook.write.RowValues;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;

/**
 * Columns whose values are cells with addresses: an array of five strings, or an array of structs
 * of five.
 */
final class CellColumns {
  private CellColumns() {}

  static boolean holdsCells(DataType type) {
    return type instanceof ArrayType array
        && (array.elementType() instanceof StringType
            || (array.elementType() instanceof StructType struct
                && struct.size() == PlacedCell.FIELDS
                && Stream.of(struct.fields())
                    .allMatch(field -> field.dataType() instanceof StringType)));
  }

  /** How many of the columns hold cells. */
  static long count(List<RowField> columns) {
    return columns.stream().filter(column -> holdsCells(column.type())).count();
  }

  static void read(ArrayData array, RowField column, Place place, RowValues into) {
    if (((ArrayType) column.type()).elementType() instanceof StructType) {
      for (int i = 0; i < array.numElements(); i++) {
        if (!array.isNullAt(i)) {
          add(array.getStruct(i, PlacedCell.FIELDS), into);
        }
      }
    } else if (array.numElements() == PlacedCell.FIELDS) {
      add(array, into);
    } else if (array.numElements() > 0) {
      throw place.failure(
          "column \""
              + column.name()
              + "\" has an array of "
              + array.numElements()
              + " strings. A cell takes five: value, comment, formula, address and sheet.");
    }
  }

  private static void add(SpecializedGetters fields, RowValues into) {
    PlacedCell cell =
        PlacedCell.of(
            IntStream.range(0, PlacedCell.FIELDS)
                .mapToObj(i -> fields.isNullAt(i) ? "" : fields.getUTF8String(i).toString())
                .toList());
    if (!cell.isGap()) {
      into.placed().add(cell);
    }
  }
}
