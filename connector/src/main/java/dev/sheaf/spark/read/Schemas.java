package dev.sheaf.spark.read;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Log;
import dev.sheaf.table.Survey;
import dev.sheaf.table.TableSchema;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.SheafException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Settles a table's schema before any row is read. */
public final class Schemas {
  private Schemas() {}

  /** Fails on a bad value, and warns of names that look misspelt. */
  public static void checkOptions(Options options) {
    Log.warn(ReadOptions.check(options));
    var unused = new TableAddress(options);
  }

  /** The data columns under a schema that the user gave. */
  static StructType complete(SparkSession spark, Options options, StructType given) {
    Optional<StructType> fixed = SheetReaders.fixedSchema(options);
    if (fixed.isPresent() && !fixed.get().catalogString().equalsIgnoreCase(given.catalogString())) {
      throw new IllegalArgumentException(
          "operation="
              + options.get(ReadOptions.OPERATION)
              + " has a schema of its own, "
              + fixed.get().catalogString()
              + ". Give none, or set operation=readSheet (read.spark.simpleMode=true for"
              + " HadoopOffice).");
    }
    return fixed.orElseGet(
        () -> new TableSchema(Sessions.withDefaults(spark, options)).ofGiven(given));
  }

  /** The data columns that the files have. */
  public static StructType infer(
      SparkSession spark, Options options, List<ListedFile> files, String location) {
    return infer(spark, options, BookOpener.WORKBOOKS, files, location);
  }

  /** The same for files of another kind. */
  public static StructType infer(
      SparkSession spark,
      Options options,
      BookOpener opener,
      List<ListedFile> files,
      String location) {

    if (files.isEmpty()) {
      throw new SheafException(
          "No workbook was found in "
              + location
              + ". Names that start with _, . or ~$ are passed over, and subfolders need"
              + " recursiveFileLookup=true. Check the path, pathGlobFilter, modifiedAfter and"
              + " modifiedBefore, or give a schema.");
    }
    Optional<StructType> fixed = SheetReaders.fixedSchema(options);
    if (fixed.isPresent()) {
      return fixed.get();
    }
    Survey survey = SurveyJob.run(spark, FileAccess.of(spark, options, opener), files);
    Log.warn(survey.typeWarnings());
    StructType columns = survey.schema(options, Sessions.timestampType(spark));
    if (columns.fields().length == 0 && options.has(ReadOptions.DATA_ADDRESS)) {
      Log.warn(
          List.of(
              location
                  + ": no value was found at "
                  + options.get(ReadOptions.DATA_ADDRESS)
                  + ", so the table has no columns. Check the options dataAddress and sheet."));
    }
    return new TableSchema(options).ofInferred(columns);
  }
}
