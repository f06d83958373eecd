package dev.sheaf.options.dialect;

import dev.sheaf.options.CellText;
import dev.sheaf.options.ColumnNaming;
import dev.sheaf.options.Languages;
import dev.sheaf.options.Operation;
import dev.sheaf.options.Option;
import dev.sheaf.options.ReadOptions;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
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
    reading.alias(ReadOptions.WORKBOOK_PASSWORD, "read.security.crypt.password");
  }

  private void sheetsAndHeader() {
    alias(ReadOptions.SHEETS, "read.sheets");
    if (!options.options().has(ReadOptions.SHEET)
        && !options.options().has(ReadOptions.DATA_ADDRESS)) {
      options.byDefault(ReadOptions.SHEETS, "*");
    }
    options.byDefault(ReadOptions.DATA_ADDRESS, "A1");
    options.byDefault(ReadOptions.KEEP_UNDEFINED_ROWS, "true");
    alias(ReadOptions.SKIP_ROWS, "read.sheet.skiplines.num");
    offUnless(ReadOptions.SKIP_ROWS_IN_ALL_SHEETS, "read.sheet.skiplines.allsheets");
    offUnless(ReadOptions.HEADER, "read.header.read", "read.spark.useHeader");
    offUnless(ReadOptions.HEADER_IN_ALL_SHEETS, "read.header.skipheaderinallsheets");
    alias(ReadOptions.HEADER_PATTERN, "read.header.column.names.regex");
    alias(ReadOptions.HEADER_REPLACEMENT, "read.header.column.names.replace");
  }

  private void simpleMode() {
    Operation operation =
        flag("read.spark.simpleMode") ? Operation.READ_SHEET : Operation.READ_ROWS;
    options.byDefault(ReadOptions.OPERATION, operation.toString());
    take("read.spark.simpleMode.maxInferRows")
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
    alias(ReadOptions.DATE_FORMAT, "read.simple.datepattern");
    alias(ReadOptions.TIMESTAMP_FORMAT, "read.simple.datetimepattern");
    options.byDefault(
        ReadOptions.DATE_FORMAT,
        shortPattern(null, "read.simple.dateformat", "read.spark.simpleMode.dateLocale"));
    options.byDefault(
        ReadOptions.TIMESTAMP_FORMAT,
        shortPattern(FormatStyle.SHORT, "read.simple.datetimeformat"));
  }

  /** Java 8 has no comma before the time, and later versions have. */
  private String shortPattern(@Nullable FormatStyle time, String... names) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, time, IsoChronology.INSTANCE, locale(names).orElse(Locale.US))
        .replace('\u202F', ' ')
        .replace(", ", "[,] ");
  }

  /**
   * A tag that names no language, such as the {@code us} of its examples, stands for US English.
   */
  private Optional<Locale> locale(String... names) {
    return take(names)
        .map(tag -> Locale.forLanguageTag(tag.strip().replace('_', '-')))
        .map(locale -> Languages.isKnown(locale) ? locale : Locale.US);
  }

  private void formulas() {
    options.byDefault(ReadOptions.EVALUATE_FORMULAS, String.valueOf(!flag("read.lowfootprint")));
    alias(ReadOptions.LINKED_WORKBOOKS, "read.linkedworkbooks");
    alias(ReadOptions.LINKED_WORKBOOKS_FOLDER, "read.linkedworkbooks.location");
    alias(ReadOptions.IGNORE_MISSING_LINKED_WORKBOOKS, "read.ignoremissinglinkedworkbooks");
    options
        .takeAll("read.security.crypt.linkedworkbooks.")
        .forEach(
            (file, password) ->
                options.byDefault(ReadOptions.LINKED_WORKBOOK_PASSWORD.member(file), password));
  }

  private void filter() {
    alias(ReadOptions.PROPERTY_FILTER_NEEDS_ALL, "read.filter.metadata.matchAll");
    options
        .takeAll("read.filter.metadata.")
        .forEach(
            (key, pattern) ->
                options.byDefault(
                    ReadOptions.PROPERTY_FILTER.member(
                        key.equalsIgnoreCase("lastmodifiedbyuser") ? "lastModifiedBy" : key),
                    pattern));
  }

  /** HadoopOffice takes an empty text for an option that is not set. */
  private Optional<String> take(String... names) {
    return options.take(names).filter(text -> !text.isEmpty());
  }

  private void alias(Option<?> option, String... names) {
    take(names).ifPresent(text -> options.byDefault(option, text));
  }

  private void offUnless(Option<Boolean> option, String... names) {
    options.byDefault(option, take(names).orElse("false"));
  }

  private boolean flag(String name) {
    return take(name).map(text -> Option.flag(name, text)).orElse(false);
  }
}
