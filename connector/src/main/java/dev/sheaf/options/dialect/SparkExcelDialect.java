package dev.sheaf.options.dialect;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;
import java.util.regex.Pattern;

/** spark-excel's {@code format("excel")}, which onETL uses too. */
final class SparkExcelDialect implements Dialect {
  /** The end of a range, which its writer never looked at. */
  private static final Pattern RANGE_END = Pattern.compile("(?<=\\d):\\$?[A-Za-z]{1,3}\\$?\\d+$");

  /** What its two versions have in common. */
  static void readAsBothVersions(Translation options) {
    new SheafDialect().read(options);
    options.byDefault(ReadOptions.CELL_TEXT, "display");
    options.byDefault(ReadOptions.FORMULA_CELLS, "unformatted");
    options.byDefault(ReadOptions.PREFER_DATE, "false");
    options.byDefault(ReadOptions.ENFORCE_SCHEMA, "true");
    options.byDefault(ReadOptions.COMBINE_BY_POSITION, "true");
    options.byDefault(ReadOptions.INCLUDE_HIDDEN_SHEETS, "true");
    options.byDefault(ReadOptions.MODE, "PERMISSIVE");
    options.byDefault(ReadOptions.TOP_ROW, "firstFilled");
  }

  @Override
  public void read(Translation options) {
    readAsBothVersions(options);
    options.byDefault(ReadOptions.EMPTY_COLUMNS, "keep");
    options.byDefault(ReadOptions.INFER_TEXT, "plain");
    // These had no effect there, so the jobs that set them expect none.
    options.ignore(
        ReadOptions.ADD_COLOR_COLUMNS.name(),
        ReadOptions.SET_ERROR_CELLS_TO_FALLBACK_VALUES.name(),
        ReadOptions.IGNORE_LEADING_WHITE_SPACE.name(),
        ReadOptions.IGNORE_TRAILING_WHITE_SPACE.name(),
        ReadOptions.TREAT_EMPTY_VALUES_AS_NULLS.name());
    options.byDefault(
        ReadOptions.TREAT_EMPTY_VALUES_AS_NULLS,
        String.valueOf(options.options().find(ReadOptions.NULL_VALUE).orElse("").isEmpty()));
    if (!options.options().get(ReadOptions.HEADER)) {
      options.ignore(ReadOptions.IGNORE_AFTER_HEADER.name());
    }
  }

  @Override
  public void write(Translation options) {
    new SheafDialect().write(options);
    options.byDefault(WriteOptions.SINGLE_FILE, "false");
    options.byDefault(WriteOptions.STYLE_HEADER, "false");
    options
        .take(WriteOptions.DATA_ADDRESS.name())
        .ifPresent(
            address ->
                options.byDefault(
                    WriteOptions.DATA_ADDRESS, RANGE_END.matcher(address).replaceFirst("")));
  }
}
