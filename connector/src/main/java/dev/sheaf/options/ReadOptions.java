package dev.sheaf.options;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options of a read. {@code docs/options.md} is tested against these declarations. */
public final class ReadOptions {
  private static final List<Option<?>> DECLARED = new ArrayList<>();

  public static final Option<DialectName> DIALECT =
      declare(
          Option.of("dialect", Parsers.oneOf(DialectName.class)).orElse("sheaf"),
          "Follow the options and results of `spark-excel`, `spark-excel-v1`, `hadoopoffice` or"
              + " `timehsw`; see [Migration](migration.md).");
  public static final Option<String> SHEET =
      declare(
          Option.of("sheet", Parsers::name).alias("sheetName"),
          "A sheet's name, else its 0-based index, else a pattern with `*` and `?` over the visible"
              + " sheets. Unset: the first visible worksheet.");
  public static final Option<String> SHEETS =
      declare(
          Option.of("sheets", Parsers::name),
          "Several sheets, separated by `:` and read in that order, or `*` for all worksheets,"
              + " hidden ones too.");
  public static final Option<Boolean> SHEET_NAME_IS_REGEX =
      flag(
          "sheetNameIsRegex",
          false,
          "The sheet name is a regular expression that must match the whole name of a visible"
              + " sheet.");
  public static final Option<Boolean> SHEET_INDEX_FIRST =
      flag(
          "sheetIndexFirst",
          false,
          "A number is a sheet's index, even if another sheet has it as its name.");
  public static final Option<Boolean> INCLUDE_HIDDEN_SHEETS =
      flag(
          "includeHiddenSheets",
          false,
          "Hidden sheets count for patterns, and as the first sheet.");
  public static final Option<Boolean> IGNORE_MISSING_SHEET =
      flag(
          "ignoreMissingSheet",
          false,
          "A workbook without the chosen sheet gives no rows instead of an error.");
  public static final Option<String> DATA_ADDRESS =
      declare(
          Option.of("dataAddress", Parsers::name),
          "Where the table is: `B3`, `B3:F35`, `A:D` or `3:10`, each with an optional `Sheet!` in"
              + " front, or a sheet's name alone. Unset: the table is found.");
  public static final Option<TopRow> TOP_ROW =
      declare(
          Option.of("topRow", Parsers.oneOf(TopRow.class)).orElse("found"),
          "The table's first row: `found` below any titles, the range's `first`, or its"
              + " `firstFilled`, after which `ignoreAfterHeader` too passes over empty rows.");
  public static final Option<EmptyColumns> EMPTY_COLUMNS =
      declare(
          Option.of("emptyColumns", Parsers.oneOf(EmptyColumns.class)).orElse("trim"),
          "Columns with neither name nor value: `trim` those left of a table that is found, `keep`"
              + " all from column A on, or, under a header, `drop` them all.");
  public static final Option<String> COLUMN_NAME_PREFIX =
      declare(
          Option.of("columnNamePrefix", Parsers::name).orElse("_c"),
          "A column without a name is called this, followed by its 0-based position.");
  public static final Option<Boolean> COMBINE_BY_POSITION =
      flag(
          "combineByPosition",
          false,
          "Combine files and sheets by position, under the first one's names. A header that differs"
              + " draws a warning.");
  public static final Option<Boolean> HEADER =
      flag("header", true, "The table's first row holds the column names.");
  public static final Option<Integer> HEADER_ROWS =
      declare(
          Option.of("headerRows", Parsers.atLeast(0)).orElse("1"),
          "Rows of the header. Several levels are joined with `_`, a merged label applying to each"
              + " column under it; 0 means no header.");
  public static final Option<Boolean> HEADER_IN_ALL_SHEETS =
      flag(
          "headerInAllSheets",
          true,
          "`false`: only the first sheet read from each file has a header, and columns are combined"
              + " by position.");
  public static final Option<Pattern> HEADER_PATTERN =
      declare(
          Option.of("headerPattern", Parsers::regex),
          "A regular expression whose matches in the header's names give way to"
              + " `headerReplacement`.");
  public static final Option<String> HEADER_REPLACEMENT =
      declare(
          Option.of("headerReplacement", text -> text),
          "What replaces each match of `headerPattern`; `$1` is its first group. Unset: nothing.");
  public static final Option<ColumnNaming> COLUMN_NAMING =
      declare(
          Option.of("columnNaming", Parsers.oneOf(ColumnNaming.class)).orElse("sheaf"),
          "`hadoopoffice` names columns `c0` without a header, `Col0` under a blank header cell,"
              + " and `a`, `a2`, `a3` where a name repeats.");
  public static final Option<Boolean> DROP_TRAILING_EMPTY_COLUMNS =
      flag(
          "dropTrailingEmptyColumns",
          false,
          "With `inferSchema`, leave out the last columns if they have a header but no cells.");
  public static final Option<Integer> SKIP_ROWS =
      declare(
          Option.of("skipRows", Parsers.atLeast(0)).orElse("0"),
          "Sheet rows, empty ones too, to pass over at the top of the sheet or range. The table"
              + " starts right below them.");
  public static final Option<Boolean> SKIP_ROWS_IN_ALL_SHEETS =
      flag(
          "skipRowsInAllSheets",
          true,
          "`false`: `skipRows` applies only to the first sheet read from each file.");
  public static final Option<Integer> IGNORE_AFTER_HEADER =
      declare(
          Option.of("ignoreAfterHeader", Parsers.atLeast(0)).orElse("0"),
          "Sheet rows to drop right below the header.");
  public static final Option<Integer> SKIP_FOOTER_ROWS =
      declare(
          Option.of("skipFooterRows", Parsers.atLeast(0)).orElse("0"),
          "Rows with a value to drop at the end of each sheet.");
  public static final Option<Boolean> FILL_MERGED_CELLS =
      flag("fillMergedCells", false, "Repeat a merged value in each cell that it covers.");
  public static final Option<Boolean> SKIP_HIDDEN_ROWS =
      flag("skipHiddenRows", false, "Leave out hidden and filtered rows.");
  public static final Option<Boolean> KEEP_UNDEFINED_ROWS =
      flag("keepUndefinedRows", false, "Keep empty rows between data rows, as nulls.");
  public static final Option<String> COLUMN_NAME_OF_ROW_NUMBER =
      declare(
          Option.of("columnNameOfRowNumber", Parsers::name),
          "Adds a leading int column of this name with the 0-based sheet row.");
  public static final Option<String> COLUMN_NAME_OF_SHEET =
      declare(
          Option.of("columnNameOfSheet", Parsers::name),
          "Adds a leading column of this name with the sheet's name.");
  public static final Option<Boolean> ADD_COLOR_COLUMNS =
      flag(
          "addColorColumns",
          false,
          "Adds `<name>_color` for each column: the fill as ARGB hex, empty for none, null for a"
              + " cell without a value. A given schema lists those that it wants.");
  public static final Option<Operation> OPERATION =
      declare(
          Option.of("operation", Parsers.oneOf(Operation.class)).orElse("readSheet"),
          "`readSheet` gives a table's rows, `listSheets` a row per worksheet, `readCells` a row"
              + " per cell, `readRows` an array of cell structs per sheet row.");

  public static final Option<Boolean> INFER_SCHEMA =
      flag(
          "inferSchema",
          false,
          "Work out each column's type. Off, and with no schema given, every column is a string.");
  public static final Option<Integer> EXCERPT_SIZE =
      declare(
          Option.of("excerptSize", Parsers.atLeast(1)),
          "Data rows per sheet that inference reads. Unset: all.");
  public static final Option<Boolean> EXCERPT_INCLUDES_HEADER =
      flag("excerptIncludesHeader", false, "The header's rows count towards `excerptSize`.");
  public static final Option<Double> SAMPLING_RATIO =
      declare(
          Option.of("samplingRatio", Parsers::share).orElse("1.0"),
          "Share of the files that inference reads.");
  public static final Option<Boolean> NARROW_TYPES =
      flag(
          "narrowTypes",
          false,
          "Infer the smallest of byte, short, int and long, a decimal sized to the digits for"
              + " fractions, and a timestamp wherever a date's format shows a time.");
  public static final Option<Boolean> PREFER_DATE =
      flag("preferDate", true, "Infer `date`, not a timestamp, where no value has a time part.");
  public static final Option<Boolean> PREFER_DOUBLE =
      flag("preferDouble", false, "Infer `double` from number cells, whole ones too.");
  public static final Option<Boolean> INFER_DATE_CELLS =
      flag(
          "inferDateCells",
          true,
          "Off, inference takes dates and times for the numbers that they are stored as.");
  public static final Option<InferText> INFER_TEXT =
      declare(
          Option.of("inferText", Parsers.oneOf(InferText.class)).orElse("all"),
          "Which text cells inference may take for another type: `all` that convert one way,"
              + " `none`, or `plain` ones: numbers as programs print them, booleans, and dates that"
              + " have a time or a `timestampFormat`.");
  public static final Option<Boolean> ENFORCE_SCHEMA =
      declare(
          Option.of("enforceSchema", Parsers::flag),
          "`true` binds a given schema by position; `false` demands that its names match the"
              + " header. Unset: by name where the names fit, else by position with a warning.");
  public static final Option<ParseMode> MODE =
      declare(
          Option.of("mode", Parsers.oneOf(ParseMode.class)).orElse("PERMISSIVE"),
          "What a bad cell does: `PERMISSIVE` makes it null, `DROPMALFORMED` drops its row,"
              + " `FAILFAST` fails the read.");
  public static final Option<String> COLUMN_NAME_OF_CORRUPT_RECORD =
      declare(
          Option.of("columnNameOfCorruptRecord", Parsers::name),
          "The string column that takes the text of a row with a bad cell. Unset:"
              + " `spark.sql.columnNameOfCorruptRecord`.");

  public static final Option<CellText> CELL_TEXT =
      declare(
          Option.of("cellText", Parsers.oneOf(CellText.class)).orElse("value"),
          "How a cell becomes a string: its stored `value`, the `display` text that Excel shows in"
              + " `locale`, or as `java` prints it (`1001.0`, `true`, dates as serials).");
  public static final Option<Boolean> USE_PLAIN_NUMBER_FORMAT =
      flag(
          "usePlainNumberFormat",
          false,
          "In display text, numbers formatted as General or as text keep all their digits and have"
              + " no exponent.");
  public static final Option<FormulaCells> FORMULA_CELLS =
      declare(
          Option.of("formulaCells", Parsers.oneOf(FormulaCells.class)).orElse("result"),
          "A formula gives its `result`, or the `formula` itself without `=`. With `unformatted`,"
              + " the display text of a result that is a number is as Java prints it (`6.0`).");
  public static final Option<Locale> LOCALE =
      declare(
          Option.of("locale", Parsers::locale).orElse("en-US"),
          "Separators and month names, for text cells and display text.");
  public static final Option<Locale> NUMBER_LOCALE =
      declare(
          Option.of("numberLocale", Parsers::locale),
          "The separators of numbers typed as text. Unset: those of `locale`.");
  public static final Option<ZoneId> TIME_ZONE =
      declare(
          Option.of("timeZone", Parsers::zone),
          "The zone of times read into a `timestamp` column. Unset: `spark.sql.session.timeZone`.");
  public static final Option<String> DATE_FORMAT =
      declare(Option.of("dateFormat", Parsers::datePattern), "The pattern of dates typed as text.");
  public static final Option<String> TIMESTAMP_FORMAT =
      declare(
          Option.of("timestampFormat", Parsers::datePattern),
          "The pattern of timestamps typed as text.");
  public static final Option<String> TIMESTAMP_NTZ_FORMAT =
      declare(
          Option.of("timestampNTZFormat", Parsers::datePattern),
          "The pattern of zoneless timestamps typed as text.");
  public static final Option<Integer> TWO_DIGIT_YEAR_START =
      declare(
          Option.of("twoDigitYearStart", Parsers.between(1, 9900)),
          "The first of the hundred years that `yy` in a pattern stands for; it then takes four"
              + " digits too. Unset: 2000, and only two digits.");
  public static final Option<String> NULL_VALUE =
      declare(Option.of("nullValue", text -> text), "Text that means null.");
  public static final Option<Boolean> TREAT_EMPTY_VALUES_AS_NULLS =
      flag("treatEmptyValuesAsNulls", true, "Empty text means null.");
  public static final Option<String> NAN_VALUE =
      declare(
          Option.of("nanValue", Parsers::name).orElse("NaN"),
          "Text that means not-a-number in a float or double column.");
  public static final Option<String> POSITIVE_INF =
      declare(
          Option.of("positiveInf", Parsers::name).orElse("Inf"),
          "Text that means positive infinity.");
  public static final Option<String> NEGATIVE_INF =
      declare(
          Option.of("negativeInf", Parsers::name).orElse("-Inf"),
          "Text that means negative infinity.");
  public static final Option<Boolean> IGNORE_LEADING_WHITE_SPACE =
      flag("ignoreLeadingWhiteSpace", false, "Trim the start of string values.");
  public static final Option<Boolean> IGNORE_TRAILING_WHITE_SPACE =
      flag("ignoreTrailingWhiteSpace", false, "Trim the end of string values.");
  public static final Option<Boolean> INCLUDE_PHONETIC_RUNS =
      flag(
          "includePhoneticRuns",
          false,
          "Append the phonetic guide (furigana) to the text of an xlsx cell, each run after a"
              + " space. Such a read is slower, and cannot have `evaluateFormulas`.");
  public static final Option<Boolean> USE_NULL_FOR_ERROR_CELLS =
      flag(
          "useNullForErrorCells",
          false,
          "An error cell such as `#N/A` is null in string columns too.");
  public static final Option<Boolean> SET_ERROR_CELLS_TO_FALLBACK_VALUES =
      flag(
          "setErrorCellsToFallbackValues",
          false,
          "An error cell is 0, false, the epoch or the empty string, as suits its column.");

  public static final Option<Boolean> EVALUATE_FORMULAS =
      flag(
          "evaluateFormulas",
          false,
          "Recalculate formulas, with the whole workbook in memory, instead of reading their stored"
              + " results.");
  public static final Option<Boolean> LINKED_WORKBOOKS =
      flag(
          "linkedWorkbooks",
          false,
          "With `evaluateFormulas`, open the workbooks that formulas refer to, by file name alone,"
              + " from the workbook's folder.");
  public static final Option<String> LINKED_WORKBOOKS_FOLDER =
      declare(
          Option.of("linkedWorkbooksFolder", Parsers::name),
          "The folder of the linked workbooks, in place of the workbook's own.");
  public static final Option<String> LINKED_WORKBOOK_PASSWORD =
      declare(
          Option.of("linkedWorkbookPassword.<file>", text -> text),
          "The password of the linked workbook of this file name. Unset: `workbookPassword`.");
  public static final Option<Boolean> IGNORE_MISSING_LINKED_WORKBOOKS =
      flag(
          "ignoreMissingLinkedWorkbooks",
          false,
          "A formula whose linked workbook is missing keeps its stored result, with a warning,"
              + " instead of failing the read.");
  public static final Option<Pattern> PROPERTY_FILTER =
      declare(
          Option.of("propertyFilter.<name>", Parsers::regex),
          "Read only the files in which this document property matches a regular expression as a"
              + " whole.");
  public static final Option<Boolean> PROPERTY_FILTER_NEEDS_ALL =
      flag(
          "propertyFilterNeedsAll",
          true,
          "`false`: a file is read if any one `propertyFilter` matches.");
  public static final Option<String> WORKBOOK_PASSWORD =
      declare(
          Option.of("workbookPassword", text -> text),
          "The password of encrypted workbooks. Excel's built-in one is always tried.");
  public static final Option<String> KEYSTORE =
      declare(
          Option.of("keystore", Parsers::name),
          "The path of a Java keystore with passwords of workbooks. They win over"
              + " `workbookPassword`.");
  public static final Option<String> KEYSTORE_TYPE =
      declare(
          Option.of("keystoreType", Parsers::name).orElse("JCEKS"),
          "Its type, such as `JCEKS` or `PKCS12`.");
  public static final Option<String> KEYSTORE_PASSWORD =
      declare(
          Option.of("keystorePassword", text -> text),
          "The password of the keystore and its entries.");
  public static final Option<String> KEYSTORE_ALIAS =
      declare(
          Option.of("keystoreAlias", Parsers::name), "The entry to use. Unset: the file's name.");
  public static final Option<Boolean> VERIFY_SIGNATURE =
      declare(
          Option.of("verifySignature", Parsers::flag).orElse("false"),
          "Fail unless the workbook is signed, and unchanged since.");
  public static final Option<String> TRUSTSTORE =
      declare(
          Option.of("truststore", Parsers::name),
          "The path of a keystore with the certificates that a signer must chain to. Unset: any"
              + " signer.");
  public static final Option<String> TRUSTSTORE_TYPE =
      declare(Option.of("truststoreType", Parsers::name).orElse("JKS"), "Its type.");
  public static final Option<String> TRUSTSTORE_PASSWORD =
      declare(Option.of("truststorePassword", text -> text), "Its password.");

  public static final Option<Charset> CHARSET =
      declare(
          Option.of("charset", Parsers::charset).alias("encoding"),
          "The encoding of text and markup, and the code page of Excel 2 to 95 files. Unset:"
              + " detected.");
  public static final Option<String> DELIMITER =
      declare(
          Option.of("delimiter", Parsers::delimiter).alias("sep"),
          "The separator of delimited text; `\\t` is a tab. Unset: detected.");
  public static final Option<Boolean> IGNORE_CORRUPT_FILES =
      declare(
          Option.of("ignoreCorruptFiles", Parsers::flag),
          "Skip a damaged file whole, with a warning. Unset:"
              + " `spark.sql.files.ignoreCorruptFiles`.");
  public static final Option<Boolean> IGNORE_MISSING_FILES =
      declare(
          Option.of("ignoreMissingFiles", Parsers::flag),
          "Skip a file that has gone since it was listed, with a warning. Unset:"
              + " `spark.sql.files.ignoreMissingFiles`.");

  public static final Option<Boolean> HELPER_THREADS =
      flag(
          "helperThreads",
          true,
          "Inflate a large sheet, and its shared strings, on a thread of their own that ends with"
              + " the task.");
  public static final Option<Integer> SHARED_STRINGS_MEMORY =
      declare(
          Option.of("sharedStringsMemory", Parsers.atLeast(0)),
          "Bytes of shared strings that a task keeps on the heap before it spills to local disk."
              + " Unset: a sixteenth of the heap, at most 128 MiB.");
  public static final Option<Long> MAX_TEXT_BYTES =
      limit("maxTextBytes", 16L << 20, "Limit on the bytes of one text or record.");
  public static final Option<Long> MAX_NESTING_DEPTH =
      limit("maxNestingDepth", 256, "Limit on how deep elements nest.");
  public static final Option<Long> MAX_SHEETS =
      limit("maxSheets", 65_536, "Limit on the sheets of one workbook.");
  public static final Option<Long> MAX_STYLES =
      limit(
          "maxStyles",
          2_000_000,
          "Limit on the cell styles, and on the number formats, of one workbook.");
  public static final Option<Long> MAX_SHARED_STRINGS =
      limit("maxSharedStrings", 500_000_000, "Limit on the shared strings of one workbook.");
  public static final Option<Long> MAX_SPILL_BYTES =
      limit("maxSpillBytes", 16L << 30, "Limit on the bytes of one scratch file on local disk.");

  public static final Option<Long> MAX_WORKBOOK_MEMORY =
      declare(
          Option.of("maxWorkbookMemory", Parsers::positiveLong),
          "Limit on the bytes of heap that `evaluateFormulas` or `readCells` keeps for one"
              + " workbook. Unset: a quarter of the heap.");

  /** The session's setting, which travels with the options but is none of them. */
  public static final Option<Boolean> CASE_SENSITIVE =
      Option.of("spark.sql.caseSensitive", Parsers::flag).orElse("false");

  /** Options that Spark itself reads. They are known here so that a slip in them is noticed too. */
  private static final List<String> SPARK_OPTIONS =
      List.of(
          "path",
          "paths",
          "basePath",
          "pathGlobFilter",
          "recursiveFileLookup",
          "modifiedAfter",
          "modifiedBefore");

  private ReadOptions() {}

  /** Fails on a bad value, and returns a warning for each name that looks misspelt. */
  public static List<String> check(Options options) {
    DECLARED.forEach(options::find);
    var unused = options.family(PROPERTY_FILTER);
    if (options.get(INCLUDE_PHONETIC_RUNS) && options.get(EVALUATE_FORMULAS)) {
      throw new IllegalArgumentException(
          "Options 'includePhoneticRuns' and 'evaluateFormulas' cannot both be true: formulas would"
              + " take the phonetic guide for part of the text. Set one of them to false.");
    }
    return Misspellings.warnings(options.names(), knownNames());
  }

  /** The rows of the header, which two options decide. */
  public static int headerRows(Options options) {
    return options.get(HEADER) ? options.get(HEADER_ROWS) : 0;
  }

  /** A table's options serve reads and writes, so the names of both are known to either. */
  static List<String> knownNames() {
    return namesOf(Stream.concat(DECLARED.stream(), WriteOptions.all().stream()));
  }

  /** Every spelling of these options, and the names of Spark's own. */
  static List<String> namesOf(Stream<Option<?>> options) {
    return Stream.concat(
            options.flatMap(option -> option.spellings().stream()), SPARK_OPTIONS.stream())
        .toList();
  }

  static List<Option<?>> all() {
    return List.copyOf(DECLARED);
  }

  private static Option<Boolean> flag(String name, boolean byDefault, String help) {
    return declare(Option.of(name, Parsers::flag).orElse(String.valueOf(byDefault)), help);
  }

  private static Option<Long> limit(String name, long byDefault, String help) {
    return declare(Option.of(name, Parsers::positiveLong).orElse(String.valueOf(byDefault)), help);
  }

  private static <T> Option<T> declare(Option<T> option, String help) {
    Option<T> described = option.help(help);
    DECLARED.add(described);
    return described;
  }
}
