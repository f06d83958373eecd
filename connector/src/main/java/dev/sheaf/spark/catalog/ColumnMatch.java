package dev.sheaf.spark.catalog;

import static dev.sheaf.spark.write.RowField.ABSENT;

import dev.sheaf.spark.write.RowField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Which column of a query goes into which column of a sheet. Values keep the query's types. */
final class ColumnMatch {

  private final StructType query;
  private final List<RowField> written = new ArrayList<>();

  ColumnMatch(String table, StructType sheet, StructType query, boolean isByName) {
    this.query = query;
    StructField[] columns = (sheet.fields().length == 0 ? query : sheet).fields();
    StructField[] values = query.fields();
    int[] named = Stream.of(columns).mapToInt(column -> indexOf(column.name())).toArray();
    boolean hasOnlyKnownNames =
        IntStream.of(named).filter(source -> source != ABSENT).distinct().count() == values.length;
    int[] sources = isByName ? named : IntStream.range(0, columns.length).toArray();
    String both =
        table
            + " has the columns "
            + List.of(sheet.fieldNames())
            + ", but the insert has "
            + List.of(query.fieldNames())
            + ".";
    if (isByName ? !hasOnlyKnownNames : values.length != columns.length) {
      throw new IllegalArgumentException(
          both + " Give one value for each, or list the columns that you fill.");
    }
    for (int i = 0; i < columns.length; i++) {
      DataType type = sources[i] == ABSENT ? DataTypes.NullType : values[sources[i]].dataType();
      if (!fits(type, columns[i].dataType())) {
        throw new IllegalArgumentException(
            "Column \""
                + columns[i].name()
                + "\" of "
                + table
                + " holds "
                + columns[i].dataType().simpleString()
                + ", but the insert gives "
                + type.simpleString()
                + ". Cast it, or use REPLACE TABLE.");
      }
      written.add(new RowField(columns[i].name(), type, sources[i]));
    }
  }

  private int indexOf(String name) {
    String[] names = query.fieldNames();
    return IntStream.range(0, names.length)
        .filter(i -> names[i].equalsIgnoreCase(name))
        .findFirst()
        .orElse(ABSENT);
  }

  /** A column is a string also when it has no value yet, or values of several kinds. */
  private static boolean fits(DataType value, DataType column) {
    return column instanceof StringType
        || value.equals(DataTypes.NullType)
        || value.equals(column)
        || (value instanceof NumericType && column instanceof NumericType)
        || (isMoment(value) && isMoment(column));
  }

  private static boolean isMoment(DataType type) {
    return List.of(DataTypes.DateType, DataTypes.TimestampType, DataTypes.TimestampNTZType)
        .contains(type);
  }

  List<RowField> written() {
    return List.copyOf(written);
  }
}
