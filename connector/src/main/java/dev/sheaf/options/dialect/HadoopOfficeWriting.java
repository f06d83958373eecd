package dev.sheaf.options.dialect;

import static dev.sheaf.options.dialect.HadoopOfficeValues.alias;
import static dev.sheaf.options.dialect.HadoopOfficeValues.localeOf;
import static dev.sheaf.options.dialect.HadoopOfficeValues.shortPattern;
import static dev.sheaf.options.dialect.HadoopOfficeValues.take;

import dev.sheaf.options.WriteOptions;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** HadoopOffice's write options. Names arrive without their prefix. */
final class HadoopOfficeWriting {
  private static final String COMPRESS = "mapreduce.output.fileoutputformat.compress";
  private static final DateTimeFormatter PROPERTY_TIME =
      DateTimeFormatter.ofPattern("H:mm:ss d.M.uuuu", Locale.ROOT);
  private static final Map<String, String> PROPERTY_NAMES =
      Map.of(
          "lastmodifiedbyuser", "lastModifiedBy",
          "lastauthor", "lastModifiedBy",
          "author", "creator",
          "comments", "description",
          "revnumber", "revision",
          "createdatetime", "created",
          "lastsavedatetime", "modified");

  private HadoopOfficeWriting() {}

  static void write(Translation options) {
    layout(options);
    dates(options);
    cells(options);
    properties(options);
    compression(options);
  }

  /**
   * Hadoop's output compression, if its settings turn it on. Otherwise their codec is only Hadoop's
   * default.
   */
  static Map<String, String> compressionSettings(Iterable<Map.Entry<String, String>> settings) {
    Map<String, String> found = new HashMap<>();
    for (Map.Entry<String, String> setting : settings) {
      if (setting.getKey().startsWith(COMPRESS)) {
        found.put(setting.getKey(), setting.getValue());
      }
    }
    return Boolean.parseBoolean(found.get(COMPRESS)) ? found : Map.of();
  }

  private static void layout(Translation options) {
    alias(options, WriteOptions.SHEET, "write.spark.defaultsheetname");
    take(options, "write.mimetype")
        .ifPresent(type -> options.byDefault(WriteOptions.FILE_EXTENSION, extensionOf(type)));
    alias(options, WriteOptions.HEADER, "write.header.write", "write.spark.useHeader");
    alias(options, WriteOptions.SPILL_OVER_SHEETS, "write.simple.spilloversheet");
    alias(options, WriteOptions.TEMPLATE, "write.template.file");
    alias(options, WriteOptions.TEMPLATE_PASSWORD, "write.template.password");
    options.byDefault(WriteOptions.HEADER, "false");
    options.byDefault(WriteOptions.STYLE_HEADER, "false");
    options.byDefault(WriteOptions.SINGLE_FILE, "false");
    options.byDefault(WriteOptions.IF_SHEET_EXISTS, "overlay");
    options.byDefault(WriteOptions.SPILL_OVER_SHEETS, "true");
    options.byDefault(WriteOptions.SPILL_OVER_SUFFIX, "#");
    options.byDefault(WriteOptions.REPEAT_HEADER, "false");
  }

  private static String extensionOf(String mimeType) {
    if (mimeType.contains("openxmlformats-officedocument.spreadsheetml")) {
      return "xlsx";
    }
    if (mimeType.contains("ms-excel")) {
      return "xls";
    }
    throw new IllegalArgumentException(
        "Option 'write.mimetype' cannot be \""
            + mimeType
            + "\": use application/vnd.openxmlformats-officedocument.spreadsheetml.sheet or"
            + " application/vnd.ms-excel.");
  }

  private static void dates(Translation options) {
    alias(options, WriteOptions.DATE_FORMAT, "write.simple.datepattern");
    alias(options, WriteOptions.TIMESTAMP_FORMAT, "write.simple.datetimepattern");
    // A template's cells keep their own formats unless one is asked for.
    Optional<String> usual =
        options.options().has(WriteOptions.TEMPLATE) ? Optional.empty() : Optional.of("en");
    take(options, "write.simple.dateformat", "write.spark.datelocale")
        .or(() -> usual)
        .ifPresent(
            tag -> options.byDefault(WriteOptions.DATE_FORMAT, shortPattern(localeOf(tag), null)));
    take(options, "write.simple.datetimeformat")
        .or(() -> usual)
        .ifPresent(
            tag ->
                options.byDefault(
                    WriteOptions.TIMESTAMP_FORMAT, shortPattern(localeOf(tag), FormatStyle.SHORT)));
  }

  private static void cells(Translation options) {
    options.byDefault(WriteOptions.WRITE_CELLS, "true");
    alias(options, WriteOptions.COMMENT_AUTHOR, "write.comment.author");
    alias(options, WriteOptions.COMMENT_WIDTH, "write.comment.width");
    alias(options, WriteOptions.COMMENT_HEIGHT, "write.comment.height");
    options.byDefault(WriteOptions.COMMENT_AUTHOR, "hadoopoffice");
    options.byDefault(WriteOptions.COMMENT_WIDTH, "1");
    options.byDefault(WriteOptions.COMMENT_HEIGHT, "3");
    alias(
        options,
        WriteOptions.IGNORE_MISSING_LINKED_WORKBOOKS,
        "write.ignoremissinglinkedworkbooks");
    take(options, "write.linkedworkbooks").stream()
        .flatMap(
            list ->
                Pattern.compile("]\\s*:\\s*\\[")
                    .splitAsStream(list.strip().replaceAll("^\\[|]$", "")))
        .forEach(
            path ->
                options.setIfAbsent(
                    "linkedWorkbook." + path.substring(path.lastIndexOf('/') + 1), path));
  }

  private static void properties(Translation options) {
    options
        .takeAll("write.metadata.")
        .forEach(
            (key, value) -> {
              String lower = key.toLowerCase(Locale.ROOT);
              String name =
                  lower.startsWith("custom.")
                      ? key.substring("custom.".length())
                      : PROPERTY_NAMES.getOrDefault(lower, key);
              boolean isMoment = name.matches("(?i)created|modified|lastprinted");
              options.setIfAbsent("property." + name, isMoment ? moment(key, value) : value);
            });
  }

  private static String moment(String key, String text) {
    try {
      return LocalDateTime.parse(text.strip(), PROPERTY_TIME).toInstant(ZoneOffset.UTC).toString();
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "Option 'write.metadata."
              + key
              + "' cannot be \""
              + text
              + "\": use a time such as 09:30:00 31.01.2024.",
          e);
    }
  }

  private static void compression(Translation options) {
    String codec = take(options, COMPRESS + ".codec").orElse("gzip");
    if (take(options, COMPRESS).filter(Boolean::parseBoolean).isPresent()) {
      options.byDefault(WriteOptions.COMPRESSION, codec);
    }
  }
}
