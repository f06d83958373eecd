package dev.sheaf.options;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** The options of a write. {@code docs/options.md} is tested against these declarations. */
public final class WriteOptions {
  private static final List<Option<?>> DECLARED = new ArrayList<>();

  public static final Option<DialectName> DIALECT = declare(ReadOptions.DIALECT, "As for reading.");
  public static final Option<Boolean> HEADER =
      declare(
          Option.of("header", Parsers::flag).orElse("true"),
          "Write the column names above the rows.");
  public static final Option<String> SHEET =
      declare(
          Option.of("sheet", Parsers::name).alias("sheetName").orElse("Sheet1"),
          "The sheet's name.");
  public static final Option<String> DATA_ADDRESS =
      declare(
          Option.of("dataAddress", Parsers::name),
          "Where the table starts, such as `B3` or `'My Sheet'!B3`. Data that does not fit a range"
              + " such as `B3:F35` is an error. Unset: `A1`.");
  public static final Option<Boolean> SINGLE_FILE =
      declare(
          Option.of("singleFile", Parsers::flag),
          "Write one workbook, not a folder of them. Unset: true if the path ends in `.xlsx`,"
              + " `.xlsm` or `.xls`, or is a file.");
  public static final Option<FileExtension> FILE_EXTENSION =
      declare(
          Option.of("fileExtension", Parsers.oneOf(FileExtension.class)).orElse("xlsx"),
          "The format: `xlsx`, `xls`, or `xlsm` to keep a template's macros. A single file's own"
              + " extension comes first.");
  public static final Option<IfSheetExists> IF_SHEET_EXISTS =
      declare(
          Option.of("ifSheetExists", Parsers.oneOf(IfSheetExists.class)).orElse("append"),
          "For a sheet that the workbook or template has: `append` rows below its last one,"
              + " `replace` the sheet, `overlay` its cells, or `error`.");
  public static final Option<Boolean> SPILL_OVER_SHEETS =
      declare(
          Option.of("spillOverSheets", Parsers::flag).orElse("false"),
          "A full sheet continues in another sheet of the same workbook.");
  public static final Option<String> SPILL_OVER_SUFFIX =
      declare(
          Option.of("spillOverSuffix", Parsers::numbered),
          "What such a sheet's name ends in, with `#` for its number. Unset: a space and `(#)`.");
  public static final Option<Boolean> REPEAT_HEADER =
      declare(
          Option.of("repeatHeader", Parsers::flag).orElse("true"),
          "Such a sheet has the header too.");

  public static final Option<String> TEMPLATE =
      declare(
          Option.of("template", Parsers::name),
          "The path of a workbook to start from. Its styles, charts and other sheets are kept.");
  public static final Option<String> TEMPLATE_PASSWORD =
      declare(
          Option.of("templatePassword", Parsers::name),
          "Opens the template, and leaves it to `workbookPassword` whether the output is"
              + " encrypted.");

  public static final Option<Long> MAX_RECORDS_PER_FILE =
      declare(
          Option.of("maxRecordsPerFile", Parsers::anyLong),
          "The most rows in each workbook of a folder; 0 or less means no bound. Unset:"
              + " `spark.sql.files.maxRecordsPerFile`.");
  public static final Option<OverwriteMode> PARTITION_OVERWRITE_MODE =
      declare(
          Option.of("partitionOverwriteMode", Parsers.oneOf(OverwriteMode.class)),
          "`static` overwrites the whole folder, `dynamic` only the partitions that get rows."
              + " Unset: `spark.sql.sources.partitionOverwriteMode`.");
  public static final Option<Boolean> STYLE_HEADER =
      declare(
          Option.of("styleHeader", Parsers::flag).orElse("true"),
          "Make the header bold and frozen, with a filter.");
  public static final Option<String> TABLE_NAME =
      declare(Option.of("tableName", Parsers::name), "Make the rows an Excel table of this name.");
  public static final Option<String> DATE_FORMAT =
      declare(
          Option.of("dateFormat", Parsers::name).orElse("yyyy-MM-dd"),
          "How dates are shown: a Spark pattern or an Excel format code.");
  public static final Option<String> TIMESTAMP_FORMAT =
      declare(
          Option.of("timestampFormat", Parsers::name).orElse("yyyy-MM-dd HH:mm:ss"),
          "The same for timestamps.");
  public static final Option<String> TIMESTAMP_NTZ_FORMAT =
      declare(
          Option.of("timestampNTZFormat", Parsers::name),
          "The same for zoneless timestamps. Unset: `timestampFormat`.");
  public static final Option<String> NUMBER_FORMAT =
      declare(
          Option.of("numberFormat.<column>", Parsers::name),
          "A column's Excel format code, such as `#,##0.00` or `0%`.");
  public static final Option<ZoneId> TIME_ZONE =
      declare(
          ReadOptions.TIME_ZONE,
          "The zone whose wall-clock time a `timestamp` is written in. Unset:"
              + " `spark.sql.session.timeZone`.");
  public static final Option<String> NULL_VALUE =
      declare(ReadOptions.NULL_VALUE, "Text to write for null. Unset: no cell.");
  public static final Option<String> NAN_VALUE =
      declare(ReadOptions.NAN_VALUE, "Text to write for not-a-number.");
  public static final Option<String> POSITIVE_INF =
      declare(ReadOptions.POSITIVE_INF, "Text to write for positive infinity.");
  public static final Option<String> NEGATIVE_INF =
      declare(ReadOptions.NEGATIVE_INF, "Text to write for negative infinity.");
  public static final Option<String> PROPERTY =
      declare(
          Option.of("property.<name>", text -> text),
          "A document property: `title`, `subject`, `creator`, `keywords`, `description`,"
              + " `category` and the other standard ones, or one of your own.");
  public static final Option<String> WORKBOOK_PASSWORD =
      declare(
          ReadOptions.WORKBOOK_PASSWORD,
          "Encrypts the workbook, and opens the one that is appended to. Set for the session, it"
              + " only opens.");
  public static final Option<Integer> COMPRESSION_LEVEL =
      declare(
          Option.of("compressionLevel", Parsers.between(0, 9)).orElse("1"),
          "From 0, none, to 9, the smallest and slowest.");

  public static final Option<Boolean> HELPER_THREADS =
      declare(
          ReadOptions.HELPER_THREADS,
          "Deflate a large sheet on a thread of its own that ends with the sheet.");
  public static final Option<String> COMPRESSION =
      declare(
          Option.of("compression", Parsers::name),
          "A Hadoop codec for the files of a folder, such as `gzip` or `bzip2`. Its suffix is added"
              + " to their names.");
  public static final Option<Boolean> WRITE_CELLS =
      declare(
          Option.of("writeCells", Parsers::flag).orElse("false"),
          "An array of five strings (value, comment, formula, address, sheet) is a cell at that"
              + " address, and so is each item of an array of such structs. The workbook is then"
              + " held in memory.");
  public static final Option<String> COMMENT_AUTHOR =
      declare(
          Option.of("commentAuthor", Parsers::name).orElse("Sheaf"),
          "The author of those cells' comments.");
  public static final Option<Integer> COMMENT_WIDTH =
      declare(
          Option.of("commentWidth", Parsers.between(1, 255)).orElse("2"),
          "The columns that a comment's box spans.");
  public static final Option<Integer> COMMENT_HEIGHT =
      declare(
          Option.of("commentHeight", Parsers.between(1, 65_535)).orElse("4"),
          "The rows that it spans.");
  public static final Option<String> LINKED_WORKBOOK =
      declare(
          Option.of("linkedWorkbook.<name>", Parsers::name),
          "The path of the workbook that written formulas call `[<name>]`.");
  public static final Option<String> LINKED_WORKBOOK_PASSWORD =
      declare(ReadOptions.LINKED_WORKBOOK_PASSWORD, "The password of a linked workbook.");
  public static final Option<Boolean> IGNORE_MISSING_LINKED_WORKBOOKS =
      declare(
          ReadOptions.IGNORE_MISSING_LINKED_WORKBOOKS,
          "A formula that needs a workbook that was not given is no error.");
  public static final Option<String> KEYSTORE =
      declare(
          ReadOptions.KEYSTORE,
          "Encrypts with a password from this Java keystore. Set for the session, it only opens.");
  public static final Option<String> KEYSTORE_TYPE =
      declare(ReadOptions.KEYSTORE_TYPE, "As for reading.");
  public static final Option<String> KEYSTORE_PASSWORD =
      declare(ReadOptions.KEYSTORE_PASSWORD, "As for reading.");
  public static final Option<String> KEYSTORE_ALIAS =
      declare(
          ReadOptions.KEYSTORE_ALIAS,
          "The entry to use. Unset: the name of the file or folder that is written.");
  public static final Option<String> ENCRYPTION_MODE =
      declare(
          Option.of("encryptionMode", Parsers::name),
          "`agile` or `standard`. Unset: `agile`. An xls has only `cryptoAPI`, with `rc4` and"
              + " `sha1`.");
  public static final Option<String> ENCRYPTION_CIPHER =
      declare(
          Option.of("encryptionCipher", Parsers::name),
          "`aes128`, `aes192` or `aes256`; in agile mode also `des`, `des3` or `rc2`. Unset:"
              + " `aes256`, or `aes128` in standard mode.");
  public static final Option<String> ENCRYPTION_HASH =
      declare(
          Option.of("encryptionHash", Parsers::name),
          "`md5`, `sha1`, `sha256`, `sha384` or `sha512`. Unset: `sha512`. Standard mode has only"
              + " `sha1`.");
  public static final Option<String> ENCRYPTION_CHAINING =
      declare(
          Option.of("encryptionChaining", Parsers::name),
          "`cbc` or `cfb`. Unset: `cbc`. Standard mode has only `ecb`.");
  public static final Option<String> SIGNING_KEYSTORE =
      declare(
          Option.of("signingKeystore", Parsers::name),
          "Signs an xlsx with a key from the Java keystore at this path.");
  public static final Option<String> SIGNING_KEYSTORE_TYPE =
      declare(Option.of("signingKeystoreType", Parsers::name).orElse("PKCS12"), "Its type.");
  public static final Option<String> SIGNING_KEYSTORE_PASSWORD =
      declare(
          Option.of("signingKeystorePassword", text -> text),
          "The password of that keystore and the key.");
  public static final Option<String> SIGNING_ALIAS =
      declare(Option.of("signingAlias", Parsers::name), "The RSA or EC key to sign with.");
  public static final Option<String> SIGNING_HASH =
      declare(
          Option.of("signingHash", Parsers::name).orElse("sha512"),
          "`sha256`, `sha384` or `sha512`.");

  private WriteOptions() {}

  /** Fails on a bad value, and returns a warning for each name that looks misspelt. */
  public static List<String> check(Options options) {
    DECLARED.forEach(options::find);
    return Misspellings.warnings(options.names(), ReadOptions.knownNames());
  }

  static List<Option<?>> all() {
    return List.copyOf(DECLARED);
  }

  private static <T> Option<T> declare(Option<T> option, String help) {
    Option<T> described = option.help(help);
    DECLARED.add(described);
    return described;
  }
}
