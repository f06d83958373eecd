package dev.sheaf.spark.catalog;

import dev.sheaf.api.Supported;
import dev.sheaf.hadoop.Store;
import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.read.Schemas;
import dev.sheaf.spark.write.WorkbookFile;
import dev.sheaf.workbook.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.analysis.NamespaceAlreadyExistsException;
import org.apache.spark.sql.catalyst.analysis.NoSuchNamespaceException;
import org.apache.spark.sql.catalyst.analysis.NoSuchTableException;
import org.apache.spark.sql.catalyst.analysis.NonEmptyNamespaceException;
import org.apache.spark.sql.catalyst.analysis.TableAlreadyExistsException;
import org.apache.spark.sql.connector.catalog.Identifier;
import org.apache.spark.sql.connector.catalog.NamespaceChange;
import org.apache.spark.sql.connector.catalog.StagedTable;
import org.apache.spark.sql.connector.catalog.StagingTableCatalog;
import org.apache.spark.sql.connector.catalog.SupportsNamespaces;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.connector.catalog.TableChange;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * Shows each workbook in the folder {@code path} as a namespace, and each of its worksheets as a
 * table. Name this class in {@code spark.sql.catalog.<name>}.
 */
@SuppressWarnings(
    "deprecation") // The overloads that take a StructType are those that every Spark has.
@Supported(nameOnly = true)
public final class WorkbookCatalog implements StagingTableCatalog, SupportsNamespaces {
  /** A workbook needs a sheet, so a namespace without tables lives only in this session. */
  private final Set<String> empty = new ConcurrentSkipListSet<>(String.CASE_INSENSITIVE_ORDER);

  private String name = "";
  private String path = "";
  private Options options = new Options(Map.of());

  public WorkbookCatalog() {}

  @Override
  public void initialize(String catalogName, CaseInsensitiveStringMap settings) {
    name = catalogName;
    path = settings.getOrDefault("path", "");
    if (path.isBlank()) {
      throw new IllegalArgumentException(
          "Set spark.sql.catalog." + name + ".path to a folder of workbooks.");
    }
    Map<String, String> rest = new HashMap<>(settings.asCaseSensitiveMap());
    rest.keySet().removeIf("path"::equalsIgnoreCase);
    options = new Options(rest);
    Schemas.checkOptions(options);
  }

  @Override
  public String name() {
    return name;
  }

  private WorkbookFolder folder() {
    Path folder = new Path(path);
    return Store.ask(folder, configuration(), store -> new WorkbookFolder(store, folder));
  }

  private Configuration configuration() {
    return Sessions.hadoopConfiguration(SparkSession.active(), options);
  }

  private Optional<Path> workbook(String[] namespace) {
    return namespace.length == 1 ? folder().find(namespace[0]) : Optional.empty();
  }

  private Path locate(String[] namespace) {
    if (namespace.length != 1) {
      throw new IllegalArgumentException(
          "Tables here are named "
              + name
              + ".<workbook>.<sheet>. Put a name that has a dot in backquotes.");
    }
    return folder().locate(namespace[0]);
  }

  private WorkbookFile open(Path file) {
    return new WorkbookFile(SparkSession.active(), file, options, configuration());
  }

  private List<String> worksheets(Path file) {
    return open(file).sheets().stream().filter(Sheet::isWorksheet).map(Sheet::name).toList();
  }

  private CatalogSheet sheet(Identifier table, Path file, String sheet) {
    return new CatalogSheet(name + "." + table, file, sheet, options);
  }

  private Optional<CatalogSheet> find(Identifier table) {
    return workbook(table.namespace())
        .flatMap(
            file -> {
              List<String> sheets = worksheets(file);
              return Stream.concat(
                      sheets.stream().filter(table.name()::equals),
                      sheets.stream().filter(table.name()::equalsIgnoreCase))
                  .findFirst()
                  .map(found -> sheet(table, file, found));
            });
  }

  @Override
  public Identifier[] listTables(String[] namespace) throws NoSuchNamespaceException {
    require(namespace);
    return workbook(namespace).map(this::worksheets).orElse(List.of()).stream()
        .map(sheet -> Identifier.of(namespace, sheet))
        .toArray(Identifier[]::new);
  }

  @Override
  public boolean tableExists(Identifier table) {
    return find(table).isPresent();
  }

  @Override
  public Table loadTable(Identifier table) throws NoSuchTableException {
    return new ExistingSheet(find(table).orElseThrow(() -> new NoSuchTableException(table)));
  }

  @Override
  public Table createTable(
      Identifier table, StructType schema, Transform[] partitions, Map<String, String> properties)
      throws TableAlreadyExistsException {
    StagedTable staged = stageCreate(table, schema, partitions, properties);
    staged.commitStagedChanges();
    return staged;
  }

  @Override
  public StagedTable stageCreate(
      Identifier table, StructType schema, Transform[] partitions, Map<String, String> properties)
      throws TableAlreadyExistsException {
    if (tableExists(table)) {
      throw new TableAlreadyExistsException(table);
    }
    return stage(
        sheet(table, locate(table.namespace()), table.name()),
        schema,
        partitions,
        properties,
        IfSheetExists.ERROR);
  }

  @Override
  public StagedTable stageReplace(
      Identifier table, StructType schema, Transform[] partitions, Map<String, String> properties)
      throws NoSuchTableException {
    return stage(
        find(table).orElseThrow(() -> new NoSuchTableException(table)),
        schema,
        partitions,
        properties,
        IfSheetExists.REPLACE);
  }

  @Override
  public StagedTable stageCreateOrReplace(
      Identifier table, StructType schema, Transform[] partitions, Map<String, String> properties) {
    return stage(
        find(table).orElseGet(() -> sheet(table, locate(table.namespace()), table.name())),
        schema,
        partitions,
        properties,
        IfSheetExists.REPLACE);
  }

  private static StagedTable stage(
      CatalogSheet sheet,
      StructType schema,
      Transform[] partitions,
      Map<String, String> properties,
      IfSheetExists mode) {
    if (partitions.length > 0) {
      throw new IllegalArgumentException(
          sheet + " is one sheet, so it can have no partitions or buckets.");
    }
    Map<String, String> given = new HashMap<>();
    properties.forEach(
        (key, value) ->
            given.put(
                key.startsWith(OPTION_PREFIX) ? key.substring(OPTION_PREFIX.length()) : key,
                value));
    given.remove(TableCatalog.PROP_OWNER);
    // saveAsTable names the session's default format when its caller has named none.
    String provider = given.remove(PROP_PROVIDER);
    if (provider != null
        && Stream.of(
                "excel", "sheaf", SparkSession.active().conf().get("spark.sql.sources.default"))
            .noneMatch(provider::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          sheet + " is a sheet, and cannot be stored as " + provider + ". Leave out USING.");
    }
    return new StagedSheet(sheet.with(given), schema, mode);
  }

  @Override
  public boolean dropTable(Identifier table) {
    Optional<CatalogSheet> found = find(table);
    found.ifPresent(
        sheet -> {
          if (open(sheet.file()).deleteIfOnly(sheet.sheet())) {
            empty.add(table.namespace()[0]);
          } else {
            sheet.change().remove();
          }
        });
    return found.isPresent();
  }

  @Override
  public boolean purgeTable(Identifier table) {
    return dropTable(table);
  }

  @Override
  public Table alterTable(Identifier table, TableChange... changes) {
    throw new UnsupportedOperationException(
        "A sheet cannot be altered. Use REPLACE TABLE ... AS SELECT.");
  }

  @Override
  public void renameTable(Identifier from, Identifier to) {
    throw new UnsupportedOperationException(
        "A sheet cannot be renamed. Use CREATE TABLE ... AS SELECT, then DROP TABLE.");
  }

  @Override
  public String[][] listNamespaces() {
    WorkbookFolder folder = folder();
    return Stream.concat(
            folder.names().stream(), empty.stream().filter(each -> folder.find(each).isEmpty()))
        .sorted()
        .map(each -> new String[] {each})
        .toArray(String[][]::new);
  }

  @Override
  public String[][] listNamespaces(String[] parent) throws NoSuchNamespaceException {
    require(parent);
    return parent.length == 0 ? listNamespaces() : new String[0][];
  }

  @Override
  public boolean namespaceExists(String[] namespace) {
    return namespace.length == 0
        || workbook(namespace).isPresent()
        || (namespace.length == 1 && empty.contains(namespace[0]));
  }

  private void require(String[] namespace) throws NoSuchNamespaceException {
    if (!namespaceExists(namespace)) {
      throw new NoSuchNamespaceException(namespace);
    }
  }

  @Override
  public Map<String, String> loadNamespaceMetadata(String[] namespace)
      throws NoSuchNamespaceException {
    require(namespace);
    return workbook(namespace)
        .map(file -> Map.of(SupportsNamespaces.PROP_LOCATION, file.toString()))
        .orElse(Map.of());
  }

  @Override
  public void createNamespace(String[] namespace, Map<String, String> properties)
      throws NamespaceAlreadyExistsException {
    if (namespaceExists(namespace)) {
      throw new NamespaceAlreadyExistsException(namespace);
    }
    if (!properties.keySet().stream().allMatch(SupportsNamespaces.PROP_OWNER::equals)) {
      throw new IllegalArgumentException(
          "A workbook's namespace takes no location, comment or properties. Leave them out.");
    }
    var unused = locate(namespace);
    empty.add(namespace[0]);
  }

  @Override
  public void alterNamespace(String[] namespace, NamespaceChange... changes) {
    throw new UnsupportedOperationException("A workbook's namespace has no properties to alter.");
  }

  @Override
  public boolean dropNamespace(String[] namespace, boolean cascade)
      throws NonEmptyNamespaceException {
    Optional<Path> file = workbook(namespace);
    if (file.isPresent() && !cascade) {
      throw new NonEmptyNamespaceException(namespace);
    }
    file.map(this::open).ifPresent(WorkbookFile::delete);
    boolean wasEmpty = namespace.length == 1 && empty.remove(namespace[0]);
    return wasEmpty || file.isPresent();
  }
}
