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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Checks a write's schema and options. One that cannot be honoured fails here. */
final class WritePlanner {
  private static final Pattern UNWRITABLE =
      Pattern.compile("(?is).*\\.(xlsb|xltx|xltm|xlt|ods|xls.?\\.(gz|bz2))");

  private final Target target;
  private final List<RowField> fields;
  private final List<String> partitionBy;
  private final Options given;
  private final Options options;
  private final Storage storage;

  WritePlanner(Target target, List<RowField> fields, List<String> partitionBy, Options given) {
    this.target = target;
    this.fields = fields;
    this.partitionBy = partitionBy;
    this.given = Sessions.forWriting(target.spark(), given);
    options = Sessions.withWriteDefaults(target.spark(), given);
    storage = target.storage();
  }

  WritePlan plan() {
    Log.warn(WriteOptions.check(options));
    checkPassword();
    options.find(WriteOptions.TEMPLATE).map(Path::new).ifPresent(this::checkTemplate);
    Path path = target.path();
    boolean isSingle = isSingleFile(path, target.isFile());
    FileExtension extension = extension(path, isSingle);
    checkNames();
    List<RowField> partitions = partitionBy.stream().map(this::named).distinct().toList();
    fields.forEach(
        field ->
            ColumnFormats.checkType(
                field, options.get(WriteOptions.WRITE_CELLS) && !partitions.contains(field)));
    List<RowField> cells =
        fields.stream().filter(field -> isSingle || !partitions.contains(field)).toList();
    SheetPlan sheet = sheet(ColumnFormats.of(cells, options), extension, isSingle);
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
        path.toString(),
        isSingle,
        extension,
        partitions,
        cells,
        sheet,
        WriteSecurity.withStoredPassword(options, given, path, storage.configuration()),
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

  private void checkTemplate(Path template) {
    if (Store.ask(template, storage.configuration(), store -> store.status(template))
        .filter(FileStatus::isFile)
        .isEmpty()) {
      throw new IllegalArgumentException(
          "Option 'template' names " + template + ", which is no file.");
    }
  }

  static boolean looksLikeWorkbook(String name) {
    return UNWRITABLE.matcher(name).matches() || FileExtension.of(name).isPresent();
  }

  private boolean isSingleFile(Path path, boolean isFile) {
    String name = path.getName();
    boolean isUnwritable = UNWRITABLE.matcher(name).matches();
    boolean isSingle =
        options.find(WriteOptions.SINGLE_FILE).orElse(isFile || looksLikeWorkbook(name));
    if (isSingle && isUnwritable) {
      throw new IllegalArgumentException(
          path
              + ": only xlsx, xlsm and xls can be written. Change the name, or set singleFile=false"
              + " for a folder.");
    }
    if (!isSingle && isFile) {
      throw new IllegalArgumentException(
          path
              + " is a file, so it cannot become a folder. Delete it, or leave out"
              + " singleFile=false.");
    }
    if (isSingle && given.find(WriteOptions.MAX_RECORDS_PER_FILE).orElse(0L) > 0) {
      throw new IllegalArgumentException(
          "Option 'maxRecordsPerFile' cannot be honoured by the one file "
              + path
              + ". Write to a folder.");
    }
    if (isSingle
        && given.find(WriteOptions.PARTITION_OVERWRITE_MODE).orElse(null)
            == OverwriteMode.DYNAMIC) {
      throw new IllegalArgumentException(
          "Option 'partitionOverwriteMode' is for folders. To replace some sheets of "
              + path
              + ", use the mode append with ifSheetExists=replace.");
    }
    return isSingle;
  }

  private FileExtension extension(Path path, boolean isSingle) {
    Optional<FileExtension> own = isSingle ? FileExtension.of(path.getName()) : Optional.empty();
    if (own.isPresent()
        && given
            .find(WriteOptions.FILE_EXTENSION)
            .filter(asked -> asked != own.get())
            .isPresent()) {
      throw new IllegalArgumentException(
          "Option 'fileExtension' disagrees with the name " + path.getName() + ". Leave it out.");
    }
    return own.orElseGet(() -> options.get(WriteOptions.FILE_EXTENSION));
  }

  private void checkNames() {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (RowField field : fields) {
      String name = field.name();
      if (!names.add(Utf8.trim(name))) {
        throw new IllegalArgumentException(
            "Two columns are named \""
                + name
                + "\", ignoring case and edge spaces, and could not be told apart. Rename one.");
      }
    }
  }

  private RowField named(String name) {
    return fields.stream()
        .filter(field -> field.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "partitionBy names \""
                        + name
                        + "\", but the columns are "
                        + fields.stream().map(RowField::name).toList()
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
