package dev.sheaf.spark.write;

import dev.sheaf.hadoop.Codecs;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.OverwriteMode;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Log;
import dev.sheaf.spark.support.Storage;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.open.WorkbookWriters;
import dev.sheaf.workbook.write.ColumnPlan;
import dev.sheaf.workbook.write.SheetNames;
import dev.sheaf.workbook.write.SheetPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Checks a write's schema and options. One that cannot be honoured fails here. */
final class WritePlanner {
  private static final Pattern UNWRITABLE =
      Pattern.compile("(?is).*\\.(xlsb|xltx|xltm|xlt|ods|xls.?\\.(gz|bz2))");

  private final StructType schema;
  private final List<String> partitionBy;
  private final Options given;
  private final Options options;
  private final Storage storage;

  WritePlanner(SparkSession spark, StructType schema, List<String> partitionBy, Options given) {
    this.schema = schema;
    this.partitionBy = partitionBy;
    this.given = Sessions.forWriting(spark, given);
    options = Sessions.withWriteDefaults(spark, given);
    storage = new Storage(spark, options);
  }

  WritePlan plan(String path) {
    Log.warn(WriteOptions.check(options));
    checkPassword();
    Path target = new Path(path);
    boolean isFile;
    try {
      Store store = Store.of(target, storage.configuration());
      target = store.qualify(target);
      isFile = store.status(target).filter(FileStatus::isFile).isPresent();
      checkTemplate();
    } catch (IOException e) {
      throw new UncheckedIOException(path + ": the storage cannot be reached (" + e + ")", e);
    }
    boolean isSingle = isSingleFile(target, isFile);
    FileExtension extension = extension(target, isSingle);
    checkNames();
    List<Integer> partitions = partitionBy.stream().map(this::ordinalOf).distinct().toList();
    List<Integer> cells =
        IntStream.range(0, schema.size())
            .filter(i -> isSingle || !partitions.contains(i))
            .boxed()
            .toList();
    var unused =
        ColumnFormats.of(
            partitions.stream().map(i -> schema.fields()[i]).toList(), new Options(Map.of()));
    SheetPlan sheet =
        sheet(
            ColumnFormats.of(cells.stream().map(i -> schema.fields()[i]).toList(), options),
            extension,
            isSingle);
    boolean encrypts =
        given.has(WriteOptions.WORKBOOK_PASSWORD) || given.has(WriteOptions.KEYSTORE);
    WriteSecurity.check(options, given, encrypts, extension, storage.configuration());
    if (Codecs.chosenBy(WriteOptions.COMPRESSION, options, storage.configuration()).isPresent()
        && isSingle) {
      throw new IllegalArgumentException(
          "Option 'compression' is for folders. Set singleFile=false, or leave it out.");
    }
    WorkbookWriters.check(extension, sheet, options);
    return new WritePlan(
        target.toString(),
        isSingle,
        extension,
        schema,
        partitions,
        cells,
        sheet,
        WriteSecurity.withStoredPassword(options, given, target, storage.configuration()),
        encrypts,
        storage);
  }

  private void checkPassword() {
    given
        .find(WriteOptions.WORKBOOK_PASSWORD)
        .ifPresent(
            password -> {
              if (password.matches("\\**(\\(redacted\\))?")) {
                throw new IllegalArgumentException(
                    "Option 'workbookPassword' is empty or made of asterisks, as a masked secret"
                        + " is. Give the real password.");
              }
            });
  }

  private void checkTemplate() throws IOException {
    Optional<Path> template = options.find(WriteOptions.TEMPLATE).map(Path::new);
    if (template.isPresent()
        && Store.of(template.get(), storage.configuration())
            .status(template.get())
            .filter(FileStatus::isFile)
            .isEmpty()) {
      throw new IllegalArgumentException(
          "Option 'template' names " + template.get() + ", which is no file.");
    }
  }

  static boolean looksLikeWorkbook(String name) {
    return UNWRITABLE.matcher(name).matches() || FileExtension.of(name).isPresent();
  }

  private boolean isSingleFile(Path target, boolean isFile) {
    String name = target.getName();
    boolean isUnwritable = UNWRITABLE.matcher(name).matches();
    boolean isSingle =
        options.find(WriteOptions.SINGLE_FILE).orElse(isFile || looksLikeWorkbook(name));
    if (isSingle && isUnwritable) {
      throw new IllegalArgumentException(
          target
              + ": only xlsx, xlsm and xls can be written. Change the name, or set singleFile=false"
              + " for a folder.");
    }
    if (!isSingle && isFile) {
      throw new IllegalArgumentException(
          target
              + " is a file, so it cannot become a folder. Delete it, or leave out"
              + " singleFile=false.");
    }
    if (isSingle && given.find(WriteOptions.MAX_RECORDS_PER_FILE).orElse(0L) > 0) {
      throw new IllegalArgumentException(
          "Option 'maxRecordsPerFile' cannot be honoured by the one file "
              + target
              + ". Write to a folder.");
    }
    if (isSingle
        && given.find(WriteOptions.PARTITION_OVERWRITE_MODE).orElse(null)
            == OverwriteMode.DYNAMIC) {
      throw new IllegalArgumentException(
          "Option 'partitionOverwriteMode' is for folders. To replace some sheets of "
              + target
              + ", use the mode append with ifSheetExists=replace.");
    }
    return isSingle;
  }

  private FileExtension extension(Path target, boolean isSingle) {
    Optional<FileExtension> own = isSingle ? FileExtension.of(target.getName()) : Optional.empty();
    if (own.isPresent()
        && given
            .find(WriteOptions.FILE_EXTENSION)
            .filter(asked -> asked != own.get())
            .isPresent()) {
      throw new IllegalArgumentException(
          "Option 'fileExtension' disagrees with the name " + target.getName() + ". Leave it out.");
    }
    return own.orElseGet(() -> options.get(WriteOptions.FILE_EXTENSION));
  }

  private void checkNames() {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : schema.fieldNames()) {
      if (!names.add(Utf8.trim(name))) {
        throw new IllegalArgumentException(
            "Two columns are named \""
                + name
                + "\", ignoring case and edge spaces, and could not be told apart. Rename one.");
      }
    }
  }

  private int ordinalOf(String name) {
    return IntStream.range(0, schema.size())
        .filter(i -> schema.fields()[i].name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "partitionBy names \""
                        + name
                        + "\", but the columns are "
                        + List.of(schema.fieldNames())
                        + "."));
  }

  private SheetPlan sheet(List<ColumnPlan> columns, FileExtension extension, boolean isSingle) {
    if (columns.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no column to write. In a folder, those of partitionBy do not count.");
    }
    TableAddress.Literal address = new TableAddress(options).literally();
    if (isSingle
        && !partitionBy.isEmpty()
        && (given.has(WriteOptions.SHEET)
            || (address.sheet() != null && !options.has(WriteOptions.SHEET)))) {
      throw new IllegalArgumentException(
          "In one file, partitionBy names the sheets. Leave the sheet's name out of the options.");
    }
    CellRange range = address.range();
    int room =
        Math.min(range.lastColumn(), extension.columns() - 1)
            - Math.max(0, range.firstColumn())
            + 1;
    if (columns.size() > room || range.firstRow() >= extension.rows()) {
      throw new IllegalArgumentException(
          columns.size()
              + " columns do not fit "
              + (options.has(WriteOptions.DATA_ADDRESS)
                  ? "dataAddress " + options.get(WriteOptions.DATA_ADDRESS) + " in "
                  : "")
              + "an "
              + extension
              + " sheet, which has "
              + extension.rows()
              + " rows by "
              + extension.columns()
              + " columns. Select fewer, or make room.");
    }
    String name =
        SheetNames.check(
            address.sheet() == null ? options.get(WriteOptions.SHEET) : address.sheet());
    return new SheetPlan(
        name, range, columns, options.find(WriteOptions.TABLE_NAME).orElse(address.table()));
  }
}
