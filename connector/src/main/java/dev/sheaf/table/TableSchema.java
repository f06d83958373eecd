package dev.sheaf.table;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.convert.Conversion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A table's schema: the columns that come from cells, and those that a read adds. */
public final class TableSchema {
  /** Holds the field's name, so that a field that was renamed since loses its mark. */
  private static final String MARK = "sheaf.header";

  private final @Nullable String rowNumber;
  private final @Nullable String sheet;
  private final @Nullable String corruptRecord;

  private final boolean addsColors;
  private final boolean isCaseSensitive;
  private final ColumnNames naming;

  public TableSchema(Options options) {
    naming = new ColumnNames(options);
    isCaseSensitive = options.get(ReadOptions.CASE_SENSITIVE);
    addsColors = options.get(ReadOptions.ADD_COLOR_COLUMNS);
    rowNumber = options.find(ReadOptions.COLUMN_NAME_OF_ROW_NUMBER).orElse(null);
    sheet = options.find(ReadOptions.COLUMN_NAME_OF_SHEET).orElse(null);
    corruptRecord = options.find(ReadOptions.COLUMN_NAME_OF_CORRUPT_RECORD).orElse(null);
    List<String> added =
        Stream.of(rowNumber, sheet, corruptRecord)
            .filter(Objects::nonNull)
            .map(naming::key)
            .toList();
    if (Set.copyOf(added).size() < added.size()) {
      throw new IllegalArgumentException(
          "The options columnNameOfRowNumber, columnNameOfSheet and columnNameOfCorruptRecord need"
              + " different names.");
    }
  }

  /** A field that was named after a header cell, and so binds by name wherever it is stored. */
  static StructField inferredField(String name, DataType type) {
    return new StructField(name, type, true, new MetadataBuilder().putString(MARK, name).build());
  }

  static boolean isInferred(StructField field) {
    return field.metadata().contains(MARK) && field.metadata().getString(MARK).equals(field.name());
  }

  /** The whole schema for columns that were inferred. */
  public StructType ofInferred(StructType columns) {
    for (StructField field : columns.fields()) {
      if (is(field, rowNumber) || is(field, sheet) || is(field, corruptRecord)) {
        throw new IllegalArgumentException(
            "The sheet already has a column \""
                + field.name()
                + "\". Give "
                + optionNaming(field)
                + " another name.");
      }
    }
    StructType all = addsColors ? withColors(columns) : columns;
    return ofGiven(corruptRecord == null ? all : all.add(corruptRecord, DataTypes.StringType));
  }

  private StructType withColors(StructType columns) {
    List<StructField> fields = new ArrayList<>(List.of(columns.fields()));
    Set<String> taken =
        Stream.of(columns.fieldNames()).map(naming::key).collect(Collectors.toSet());
    for (String column : columns.fieldNames()) {
      String name = column + ColorColumns.SUFFIX;
      if (taken.contains(naming.key(name))) {
        throw new IllegalArgumentException(
            "The sheet already has a column \""
                + name
                + "\". Give a schema that calls it otherwise, or leave out addColorColumns.");
      }
      fields.add(DataTypes.createStructField(name, DataTypes.StringType, true));
    }
    return DataTypes.createStructType(fields);
  }

  /** The names of the columns that take another column's fill. */
  Set<String> colorNames(StructType schema) {
    if (!addsColors) {
      return Set.of();
    }
    Set<String> possible =
        Stream.of(schema.fieldNames())
            .map(name -> name + ColorColumns.SUFFIX)
            .collect(Collectors.toSet());
    return Stream.of(schema.fields())
        .filter(
            field ->
                possible.contains(field.name())
                    && field.dataType() instanceof StringType
                    && !isInferred(field))
        .map(StructField::name)
        .collect(Collectors.toSet());
  }

  /** The whole schema for one that the user gave. Fails if a type cannot be read. */
  public StructType ofGiven(StructType given) {
    List<StructField> fields = new ArrayList<>();
    if (rowNumber != null && Stream.of(given.fields()).noneMatch(this::isRowNumber)) {
      fields.add(DataTypes.createStructField(rowNumber, DataTypes.IntegerType, true));
    }
    if (sheet != null && Stream.of(given.fields()).noneMatch(this::isSheet)) {
      fields.add(DataTypes.createStructField(sheet, DataTypes.StringType, true));
    }
    for (StructField field : given.fields()) {
      check(field);
      fields.add(new StructField(field.name(), field.dataType(), true, field.metadata()));
    }
    return DataTypes.createStructType(fields);
  }

  /** The data columns that no partition column hides, then the partition columns. */
  public StructType withPartitions(StructType data, StructType partitions) {
    Stream<StructField> shown =
        Stream.of(data.fields())
            .filter(field -> Stream.of(partitions.fieldNames()).noneMatch(name -> is(field, name)));
    return DataTypes.createStructType(
        Stream.concat(shown, Stream.of(partitions.fields())).toList());
  }

  /** Fails if the field's type cannot be read. */
  void check(StructField field) {
    DataType type = field.dataType();
    String needed = null;
    if (isRowNumber(field)) {
      needed =
          type.equals(DataTypes.IntegerType) || type.equals(DataTypes.LongType)
              ? null
              : "int or bigint, since it takes the row number";
    } else if (isSheet(field) || isCorruptRecord(field)) {
      needed =
          type instanceof StringType
              ? null
              : "string, since it takes "
                  + (isSheet(field) ? "the sheet's name" : "corrupt records");
    } else if (!Conversion.supports(type)) {
      needed =
          "an integer type, float, double, decimal, boolean, date, a timestamp, a day-time interval"
              + " or string";
    }
    if (needed != null) {
      throw new IllegalArgumentException(
          "Column \""
              + field.name()
              + "\" cannot be read as "
              + type.simpleString()
              + ". Use "
              + needed
              + ".");
    }
  }

  /** The fields that cells fill. */
  public List<StructField> cellFields(StructType schema) {
    Set<String> colors = colorNames(schema);
    return Stream.of(schema.fields())
        .filter(field -> !colors.contains(field.name()))
        .filter(field -> !isRowNumber(field) && !isSheet(field) && !isCorruptRecord(field))
        .toList();
  }

  /** What fills each column that comes from no cell, by the key of its name. */
  Map<String, String> takenNames(StructType schema, List<String> partitions) {
    Map<String, String> owners = new HashMap<>();
    for (StructField field : schema.fields()) {
      if (isRowNumber(field) || isSheet(field) || isCorruptRecord(field)) {
        owners.put(naming.key(field.name()), optionNaming(field));
      }
    }
    partitions.forEach(name -> owners.put(naming.key(name), "a partition folder"));
    return owners;
  }

  private String optionNaming(StructField field) {
    return isRowNumber(field)
        ? "columnNameOfRowNumber"
        : isSheet(field) ? "columnNameOfSheet" : "columnNameOfCorruptRecord";
  }

  boolean isRowNumber(StructField field) {
    return is(field, rowNumber);
  }

  boolean isSheet(StructField field) {
    return is(field, sheet);
  }

  /**
   * A sheet may hold a column of the session's name for corrupt records; inferred, it stays data.
   */
  boolean isCorruptRecord(StructField field) {
    return is(field, corruptRecord) && !isInferred(field);
  }

  private boolean is(StructField field, @Nullable String name) {
    return isCaseSensitive ? field.name().equals(name) : field.name().equalsIgnoreCase(name);
  }
}
