package dev.sheaf.options.dialect;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;
import java.util.Optional;

/** Timehsw's {@code format("com.hsw.spark.excel")}. It had no writer, so writes are Sheaf's own. */
final class TimehswDialect implements Dialect {
  @Override
  public void read(Translation options) {
    new SheafDialect().read(options);
    options.ignore(
        "delimiter",
        "charset",
        "codec",
        "samplingRatio",
        "parserLib",
        "ignoreLeadingWhiteSpace",
        "ignoreTrailingWhiteSpace");
    Optional<Integer> index = options.takeCount("sheetNumm", "sheetNum");
    if (options.takeFlag("isAllSheet")) {
      options.byDefault(ReadOptions.SHEET, "*");
    } else if (index.isPresent() && !options.options().has(ReadOptions.SHEET)) {
      options.byDefault(ReadOptions.SHEET, index.get().toString());
      options.byDefault(ReadOptions.SHEET_INDEX_FIRST, "true");
    }
    options.byDefault(ReadOptions.INCLUDE_HIDDEN_SHEETS, "true");
    options.byDefault(ReadOptions.HEADER, "false");
    options.byDefault(ReadOptions.TOP_ROW, "firstFilled");
    options.byDefault(ReadOptions.EMPTY_COLUMNS, "drop");
    options.byDefault(ReadOptions.COLUMN_NAME_PREFIX, "C");
    options.byDefault(ReadOptions.ENFORCE_SCHEMA, "true");
    options.byDefault(ReadOptions.COMBINE_BY_POSITION, "true");
    options.byDefault(ReadOptions.CELL_TEXT, "java");
    options.byDefault(ReadOptions.FORMULA_CELLS, "formula");
    options.byDefault(ReadOptions.TREAT_EMPTY_VALUES_AS_NULLS, "false");
    options.byDefault(ReadOptions.INFER_TEXT, "plain");
    options.byDefault(ReadOptions.PREFER_DOUBLE, "true");
    options.byDefault(ReadOptions.PREFER_DATE, "false");
    options.byDefault(ReadOptions.INFER_DATE_CELLS, "false");
    // Its one pattern served dates and timestamps.
    options
        .options()
        .find(ReadOptions.DATE_FORMAT)
        .ifPresent(pattern -> options.byDefault(ReadOptions.TIMESTAMP_FORMAT, pattern));
  }

  @Override
  public void write(Translation options) {
    options.alias(WriteOptions.HEADER, "useHeader");
    options.byDefault(WriteOptions.HEADER, "false");
  }
}
