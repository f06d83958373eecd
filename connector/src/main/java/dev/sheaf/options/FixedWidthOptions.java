package dev.sheaf.options;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The options of {@code format("fixedwidth")}. {@code docs/options.md} is tested against them. */
public final class FixedWidthOptions {
  private static final int MOST_CHARACTERS = 1 << 24;
  private static final List<Option<?>> DECLARED = new ArrayList<>();

  public static final Option<List<Integer>> FIXED_WIDTHS =
      declare(
          Option.of("fixedWidths", FixedWidthOptions::widths),
          "The width of each field in characters, such as `3,10,5,4`. A write needs it. Unset:"
              + " found from the blank columns at the top of each file.");
  public static final Option<Boolean> HEADER =
      declare(
          ReadOptions.HEADER.alias("useHeader"),
          "The first line of each file holds the column names. Without it they are `C0`, `C1` and"
              + " so on.");
  public static final Option<Charset> CHARSET =
      declare(
          ReadOptions.CHARSET.orElse("UTF-8"), "The encoding. On reading, a byte-order mark wins.");
  public static final Option<String> COMMENT =
      declare(
          Option.of("comment", text -> text).orElse("#"),
          "Lines that start with this are skipped, and none is written. Empty: there are no"
              + " comments.");
  public static final Option<Boolean> IGNORE_LEADING_WHITE_SPACE =
      share(ReadOptions.IGNORE_LEADING_WHITE_SPACE.orElse("true"));
  public static final Option<Boolean> IGNORE_TRAILING_WHITE_SPACE =
      share(ReadOptions.IGNORE_TRAILING_WHITE_SPACE.orElse("true"));
  public static final Option<ParseMode> MODE =
      declare(
          ReadOptions.MODE,
          "What a malformed line or a bad value does: `PERMISSIVE` keeps the row with a warning,"
              + " `DROPMALFORMED` drops it, `FAILFAST` fails the read.");
  public static final Option<String> CODEC =
      declare(
          Option.of("codec", Parsers::name).alias("compression").orElse("none"),
          "Compresses a write: `gzip`, `bzip2`, `deflate`, `lz4`, `snappy` or the class of a Hadoop"
              + " codec. A read goes by each file's extension.");
  public static final Option<String> LINE_SEP =
      declare(
          Option.of("lineSep", FixedWidthOptions::lineEnd).orElse("\\n"),
          "The line end that is written: `\\n`, `\\r\\n` or `\\r`. A read takes all three.");

  static {
    share(ReadOptions.INFER_SCHEMA);
    declare(ReadOptions.EXCERPT_SIZE, "Data lines per file that inference reads. Unset: all.");
    share(ReadOptions.SAMPLING_RATIO);
    share(ReadOptions.PREFER_DATE);
    share(ReadOptions.ENFORCE_SCHEMA);
    declare(
        ReadOptions.COLUMN_NAME_OF_CORRUPT_RECORD,
        "The string column that takes a line that is malformed or has a bad value. Unset:"
            + " `spark.sql.columnNameOfCorruptRecord`.");
    declare(ReadOptions.NULL_VALUE, "Text that means null. Unset: a null is written as blanks.");
    declare(ReadOptions.LOCALE, "Month names, and the separators of the numbers that are read.");
    declare(ReadOptions.TIME_ZONE, "The zone of timestamps. Unset: `spark.sql.session.timeZone`.");
    declare(ReadOptions.DATE_FORMAT, "The pattern of dates.");
    declare(ReadOptions.TIMESTAMP_FORMAT, "The pattern of timestamps.");
    declare(ReadOptions.TIMESTAMP_NTZ_FORMAT, "The pattern of zoneless timestamps.");
    share(ReadOptions.NAN_VALUE);
    share(ReadOptions.POSITIVE_INF);
    share(ReadOptions.NEGATIVE_INF);
    declare(
        ReadOptions.IGNORE_CORRUPT_FILES,
        "Skip a file that does not decompress, with a warning. Unset:"
            + " `spark.sql.files.ignoreCorruptFiles`.");
    share(ReadOptions.IGNORE_MISSING_FILES);
    declare(ReadOptions.MAX_TEXT_BYTES, "Limit on the bytes of one line.");
  }

  private FixedWidthOptions() {}

  /**
   * Fails on a bad value, and returns a warning for each name that is misspelt or for workbooks.
   */
  public static List<String> check(Options options) {
    all().forEach(options::find);
    List<String> warnings =
        new ArrayList<>(
            Misspellings.warnings(options.names(), ReadOptions.namesOf(all().stream())));
    forWorkbooksOnly()
        .filter(options::has)
        .forEach(
            option ->
                warnings.add(
                    "The option '"
                        + option.name()
                        + "' is ignored, since fixed-width text does not have it."));
    return warnings;
  }

  /**
   * The options for the code that reads a sheet's table. It is always handed the columns' names.
   */
  public static Options forTable(Options given) {
    Options options = given;
    for (Option<?> option : forWorkbooksOnly().toList()) {
      options = options.without(option);
    }
    if (!given.get(HEADER)) {
      options = options.with(ReadOptions.ENFORCE_SCHEMA, "true");
    }
    return options
        .without(HEADER)
        .withDefault(IGNORE_LEADING_WHITE_SPACE, "true")
        .withDefault(IGNORE_TRAILING_WHITE_SPACE, "true");
  }

  static List<Option<?>> all() {
    return List.copyOf(DECLARED);
  }

  private static Stream<Option<?>> forWorkbooksOnly() {
    return ReadOptions.all().stream()
        .filter(option -> all().stream().noneMatch(own -> own.name().equals(option.name())));
  }

  /** Brackets are allowed, since Python and Java print a list with them. */
  private static List<Integer> widths(String text) {
    String valid =
        "use whole numbers from 1 up with commas between them, such as 3,10,5,4, and at most "
            + MOST_CHARACTERS
            + " in all.";
    String list = text.strip().replaceAll("^[\\[(](.*)[\\])]$", "$1");
    List<Integer> widths;
    try {
      widths = Stream.of(list.split(",", -1)).map(Parsers.atLeast(1)).toList();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(valid, e);
    }
    if (widths.stream().mapToLong(width -> width).sum() > MOST_CHARACTERS) {
      throw new IllegalArgumentException(valid);
    }
    return widths;
  }

  private static String lineEnd(String text) {
    String end = text.replace("\\r", "\r").replace("\\n", "\n");
    if (!List.of("\n", "\r\n", "\r").contains(end)) {
      throw new IllegalArgumentException("use \\n, \\r\\n or \\r.");
    }
    return end;
  }

  private static <T> Option<T> share(Option<T> option) {
    return declare(option, option.helpText());
  }

  private static <T> Option<T> declare(Option<T> option, String help) {
    Option<T> described = option.help(help);
    DECLARED.add(described);
    return described;
  }
}
