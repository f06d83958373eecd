package dev.sheaf.examples;

import java.util.Locale;
import org.apache.commons.io.FilenameUtils;

/** What {@link Convert} takes a file for, by its extension. */
enum FileKind {
  EXCEL,
  CSV,
  PARQUET;

  static FileKind of(String name) {
    return switch (FilenameUtils.getExtension(name.replaceAll("/+$", ""))
        .toLowerCase(Locale.ROOT)) {
      case "xlsx", "xlsm", "xlsb", "xls" -> EXCEL;
      case "csv" -> CSV;
      case "parquet" -> PARQUET;
      default ->
          throw new IllegalArgumentException(
              "The format of "
                  + name
                  + " does not show in its name. End it in .xlsx, .xlsm, .xlsb, .xls, .csv or"
                  + " .parquet.");
    };
  }
}
