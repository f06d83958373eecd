package dev.sheaf.options.dialect;

import static dev.sheaf.options.dialect.HadoopOfficeValues.alias;
import static dev.sheaf.options.dialect.HadoopOfficeValues.take;

import dev.sheaf.options.CellText;
import dev.sheaf.options.ColumnNaming;
import dev.sheaf.options.Operation;
import dev.sheaf.options.Option;
import dev.sheaf.options.ReadOptions;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** HadoopOffice's read options. Names arrive without their prefix. */
final class HadoopOfficeReading {
  /** How far into the past SimpleDateFormat puts a year of two digits. */
  private static final int YEARS_BACK = 80;

  private final Translation options;

  private HadoopOfficeReading(Translation options) {
    this.options = options;
  }

  static void read(Translation options) {
    HadoopOfficeReading reading = new HadoopOfficeReading(options);
    reading.sheetsAndHeader();
    reading.simpleMode();
    reading.locales();
    reading.formulas();
    reading.filter();
    alias(options, ReadOptions.WORKBOOK_PASSWORD, "read.security.crypt.password");
  }

  private void sheetsAndHeader() {
    alias(options, ReadOptions.SHEETS, "read.sheets");
    if (!options.options().has(ReadOptions.SHEET)
        && !options.options().has(ReadOptions.DATA_ADDRESS)) {
      options.byDefault(ReadOptions.SHEETS, "*");
    }
    options.byDefault(ReadOptions.DATA_ADDRESS, "A1");
    options.byDefault(ReadOptions.KEEP_UNDEFINED_ROWS, "true");
    alias(options, ReadOptions.SKIP_ROWS, "read.sheet.skiplines.num");
    offUnless(ReadOptions.SKIP_ROWS_IN_ALL_SHEETS, "read.sheet.skiplines.allsheets");
    offUnless(ReadOptions.HEADER, "read.header.read", "read.spark.useHeader");
    offUnless(ReadOptions.HEADER_IN_ALL_SHEETS, "read.header.skipheaderinallsheets");
    alias(options, ReadOptions.HEADER_PATTERN, "read.header.column.names.regex");
    alias(options, ReadOptions.HEADER_REPLACEMENT, "read.header.column.names.replace");
  }

  private void simpleMode() {
    Operation operation =
        flag("read.spark.simpleMode") ? Operation.READ_SHEET : Operation.READ_ROWS;
    options.byDefault(ReadOptions.OPERATION, operation.toString());
    take(options, "read.spark.simpleMode.maxInferRows")
        .filter(rows -> !rows.strip().matches("-[0-9]+"))
        .ifPresent(rows -> options.byDefault(ReadOptions.EXCERPT_SIZE, rows));
    options.byDefault(ReadOptions.INFER_SCHEMA, "true");
    options.byDefault(ReadOptions.NARROW_TYPES, "true");
    options.byDefault(ReadOptions.COMBINE_BY_POSITION, "true");
    options.byDefault(ReadOptions.ENFORCE_SCHEMA, "true");
    options.byDefault(ReadOptions.DROP_TRAILING_EMPTY_COLUMNS, "true");
    options.byDefault(ReadOptions.COLUMN_NAMING, ColumnNaming.HADOOP_OFFICE.toString());
    options.byDefault(ReadOptions.CELL_TEXT, CellText.DISPLAY.toString());
    options.byDefault(ReadOptions.TREAT_EMPTY_VALUES_AS_NULLS, "false");
  }

  private void locales() {
    locale("read.simple.decimalformat")
        .ifPresent(locale -> options.byDefault(ReadOptions.NUMBER_LOCALE, locale.toLanguageTag()));
    locale("read.locale.bcp47")
        .ifPresent(
            locale -> {
              options.byDefault(ReadOptions.LOCALE, locale.toLanguageTag());
              options.byDefault(ReadOptions.NUMBER_LOCALE, "en-US");
            });
    options.byDefault(
        ReadOptions.TWO_DIGIT_YEAR_START,
        String.valueOf(Year.now(ZoneOffset.UTC).getValue() - YEARS_BACK));
    alias(options, ReadOptions.DATE_FORMAT, "read.simple.datepattern");
    alias(options, ReadOptions.TIMESTAMP_FORMAT, "read.simple.datetimepattern");
    options.byDefault(
        ReadOptions.DATE_FORMAT,
        shortPattern(null, "read.simple.dateformat", "read.spark.simpleMode.dateLocale"));
    options.byDefault(
        ReadOptions.TIMESTAMP_FORMAT,
        shortPattern(FormatStyle.SHORT, "read.simple.datetimeformat"));
  }

  /** Java 8 has no comma before the time, and later versions have. */
  private String shortPattern(@Nullable FormatStyle time, String... names) {
    return HadoopOfficeValues.shortPattern(locale(names).orElse(Locale.US), time)
        .replace(", ", "[,] ");
  }

  private Optional<Locale> locale(String... names) {
    return take(options, names).map(HadoopOfficeValues::localeOf);
  }

  private void formulas() {
    options.byDefault(ReadOptions.EVALUATE_FORMULAS, String.valueOf(!flag("read.lowfootprint")));
    alias(options, ReadOptions.LINKED_WORKBOOKS, "read.linkedworkbooks");
    alias(options, ReadOptions.LINKED_WORKBOOKS_FOLDER, "read.linkedworkbooks.location");
    alias(
        options, ReadOptions.IGNORE_MISSING_LINKED_WORKBOOKS, "read.ignoremissinglinkedworkbooks");
    options
        .takeAll("read.security.crypt.linkedworkbooks.")
        .forEach(
            (file, password) ->
                options.byDefault(ReadOptions.LINKED_WORKBOOK_PASSWORD.member(file), password));
  }

  private void filter() {
    alias(options, ReadOptions.PROPERTY_FILTER_NEEDS_ALL, "read.filter.metadata.matchAll");
    options
        .takeAll("read.filter.metadata.")
        .forEach(
            (key, pattern) ->
                options.byDefault(
                    ReadOptions.PROPERTY_FILTER.member(
                        key.equalsIgnoreCase("lastmodifiedbyuser") ? "lastModifiedBy" : key),
                    pattern));
  }

  private void offUnless(Option<Boolean> option, String... names) {
    options.byDefault(option, take(options, names).orElse("false"));
  }

  private boolean flag(String name) {
    return take(options, name).map(text -> Option.flag(name, text)).orElse(false);
  }
}
