package dev.sheaf.spark.write;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.table.convert.Conversion;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.ExcelFormats;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;

/** Which types can be written, and the number format of each column. */
final class ColumnFormats {
  /** A decimal with more places is the result of a division, and would show mostly zeros. */
  private static final int MOST_PLACES = 10;

  private ColumnFormats() {}

  /** Fails if no cell can hold the column's values. */
  static void checkType(RowField field, boolean takesCells) {
    DataType type = field.type();
    if (!Conversion.supports(type)
        && !type.equals(DataTypes.NullType)
        && !(takesCells && CellColumns.holdsCells(type))) {
      throw new IllegalArgumentException(
          "Column \""
              + field.name()
              + "\" is "
              + type.simpleString()
              + ", which no cell can hold. Turn it into a string first, with to_json, hex or a"
              + " cast.");
    }
  }

  static List<ColumnPlan> of(List<RowField> fields, Options options) {
    Map<String, String> chosen = options.family(WriteOptions.NUMBER_FORMAT);
    for (String name : chosen.keySet()) {
      if (fields.stream().noneMatch(field -> field.name().equalsIgnoreCase(name))) {
        throw new IllegalArgumentException(
            "Option 'numberFormat."
                + name
                + "' names no column that is written. The columns are "
                + fields.stream().map(RowField::name).toList()
                + ".");
      }
    }
    return fields.stream()
        .map(
            field -> {
              ColumnPlan plan = byType(field, options);
              String code = chosen.get(field.name());
              return code == null
                  ? plan
                  : new ColumnPlan(
                      field.name(), ExcelFormats.check(code, "numberFormat." + field.name()), true);
            })
        .toList();
  }

  private static ColumnPlan byType(RowField field, Options options) {
    DataType type = field.type();
    if (type.equals(DataTypes.DateType)) {
      return dated(field, WriteOptions.DATE_FORMAT, options);
    } else if (type.equals(DataTypes.TimestampNTZType)
        && options.has(WriteOptions.TIMESTAMP_NTZ_FORMAT)) {
      return dated(field, WriteOptions.TIMESTAMP_NTZ_FORMAT, options);
    } else if (type.equals(DataTypes.TimestampType) || type.equals(DataTypes.TimestampNTZType)) {
      return dated(field, WriteOptions.TIMESTAMP_FORMAT, options);
    }
    String code = "General";
    if (type instanceof DayTimeIntervalType) {
      code = "[h]:mm:ss";
    } else if (type.equals(DataTypes.LongType)) {
      // General shows twelve digits or more with an exponent.
      code = "0";
    } else if (type instanceof DecimalType decimal && decimal.scale() <= MOST_PLACES) {
      code = decimal.scale() <= 0 ? "0" : "0." + "0".repeat(decimal.scale());
    }
    return new ColumnPlan(field.name(), code, false);
  }

  private static ColumnPlan dated(RowField field, Option<String> option, Options options) {
    return new ColumnPlan(
        field.name(),
        ExcelFormats.ofDatePattern(options.get(option), option.name()),
        options.has(option));
  }
}
