package dev.sheaf.spark.catalog;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Folders;
import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookCatalogIT {
  @TempDir Path root;
  private Path folder;

  /** Spark keeps a catalog once it is loaded, so each test has its own. */
  private final String catalog = "c" + UUID.randomUUID().toString().replace("-", "");

  @BeforeEach
  void register() {
    folder = root.resolve("books");
    new Xlsx()
        .sheet("Orders", row("id", "who"), row(1, "a"))
        .sheet("Q1 notes", row("n"), row("keep"))
        .save(folder.resolve("shop.xlsx"));
    spark().conf().set("spark.sql.catalog." + catalog, WorkbookCatalog.class.getName());
    set("path", folder.toString());
  }

  @AfterEach
  void leave() {
    sql("use spark_catalog.default");
  }

  private void set(String option, String value) {
    spark().conf().set("spark.sql.catalog." + catalog + "." + option, value);
  }

  private List<String> sql(String statement) {
    return rows(spark().sql(statement.replace("@", catalog)));
  }

  private String refusal(String statement) {
    return failure(() -> sql(statement));
  }

  private List<String> tables(String workbook) {
    return rows(spark().sql("show tables in " + catalog + "." + workbook).select("tableName"));
  }

  private byte[] shop() throws IOException {
    return Files.readAllBytes(folder.resolve("shop.xlsx"));
  }

  @Test
  void showsWorkbooksAndSheets() {
    for (String other :
        List.of("~$shop.xlsx", "notes.txt", "sub.xlsx/inner.xlsx", "売上 v1.2 [x].xlsx")) {
      Xlsx.of(row("a"), row(2.5)).save(folder.resolve(other));
    }
    assertThat(sql("show namespaces in @")).containsExactly("shop", "`売上 v1.2 [x]`");
    sql("insert into @.`売上 v1.2 [x]`.sheet1 values (3)");
    assertThat(sql("select * from @.`売上 v1.2 [x]`.sheet1")).containsExactly("2.5", "3.0");
    assertThat(tables("shop")).containsExactlyInAnyOrder("Orders", "Q1 notes");
    sql("use @.SHOP");
    assertThat(sql("describe orders")).containsExactly("id|int|null", "who|string|null");
    assertThat(sql("select n, _metadata.row from `Q1 notes`")).containsExactly("keep|2");
  }

  @Test
  void theCatalogsOptionsWinOverTheSessions() {
    set("inferSchema", "false");
    with(
        "spark.datasource.excel.inferSchema",
        "true",
        () -> assertThat(sql("describe @.shop.orders")).contains("id|string|null"));
    with(
        "spark.datasource.excel.header",
        "false",
        () -> assertThat(sql("select * from @.shop.orders")).containsExactly("id|who", "1|a"));
  }

  @Test
  void insertsKeepTheirValuesAndFindTheirColumns() {
    sql("insert into @.shop.orders values (2.5, 'b')");
    sql("insert into @.shop.orders (who, id) values ('c', 3)");
    sql("insert into @.shop.orders (who) values ('d')");
    sql("insert into @.shop.orders select 4 who, 'e' id");
    assertThat(sql("select * from @.shop.orders"))
        .containsExactly("1.0|a", "2.5|b", "3.0|c", "null|d", "4.0|e");
    assertThat(refusal("insert into @.shop.orders values (1)")).contains("[id, who]");
    assertThat(refusal("insert into @.shop.orders values ('x', 'y')")).contains("\"id\"", "string");
    sql("insert overwrite @.shop.orders (who, id) select who, id from @.shop.orders where id = 3");
    assertThat(sql("select * from @.shop.orders")).containsExactly("3|c");
    sql("truncate table @.shop.orders");
    assertThat(sql("select id, who from @.shop.orders")).isEmpty();
    assertThat(sql("select * from @.shop.`Q1 notes`")).containsExactly("keep");
  }

  @Test
  void eachInsertOfAStatementFindsItsOwnColumns() {
    sql("create table @.shop.t as select 'x' a, 'y' b");
    sql(
        "from (select 1) insert into @.shop.t (b, a) select 'B', 'A' insert into @.shop.t select"
            + " 'A' b, 'B' a");
    assertThat(sql("select * from @.shop.t")).containsExactly("x|y", "A|B", "A|B");
  }

  @Test
  void aSessionWithoutExtensionsInsertsByNameToo() throws Exception {
    SparkSession bare =
        spark().getClass().getConstructor(SparkContext.class).newInstance(spark().sparkContext());
    bare.conf().set("spark.sql.catalog.own", WorkbookCatalog.class.getName());
    bare.conf().set("spark.sql.catalog.own.path", folder.toString());
    bare.sql("insert into own.shop.orders (who, id) values ('b', 2)");
    bare.sql("select 'c' who, 3 id").writeTo("own.shop.orders").append();
    assertThat(failure(() -> bare.sql("select 4 x, 'd' y").writeTo("own.shop.orders").append()))
        .contains("[id, who]", "[x, y]");
    assertThat(sql("select * from @.shop.orders")).containsExactly("1|a", "2|b", "3|c");
  }

  @Test
  void aHeaderAloneTakesTypedCells() {
    sql("create table @.fresh.t (n int, day date, code varchar(3))");
    sql("insert into @.fresh.t values (7, date'2024-03-04', '007')");
    assertThat(sql("describe @.fresh.t"))
        .containsExactly("n|int|null", "day|date|null", "code|string|null");
    assertThat(
            rows(
                excel("operation", "readCells")
                    .load(folder + "/fresh.xlsx")
                    .where("address = 'A2'")
                    .select("type")))
        .containsExactly("number");
  }

  @Test
  void createsAndReplaces() throws Exception {
    sql("create table @.shop.`Σ 1.0` options (styleHeader 'false') as select id from range(3)");
    sql("replace table @.shop.orders as select sum(id) total from @.shop.`Σ 1.0`");
    assertThat(sql("select total from @.shop.orders")).containsExactly("3");
    sql("create or replace table @.shop.orders (x int)");
    assertThat(sql("select x from @.shop.orders")).isEmpty();
    spark().range(1).write().saveAsTable(catalog + ".other.t");
    spark().range(1, 2).writeTo(catalog + ".other.t").append();
    assertThat(sql("select * from @.other.t")).containsExactly("0", "1");
    assertThat(refusal("create table @.shop.ORDERS (a int)")).contains("already exists");
  }

  @Test
  void aFailedQueryChangesNothing() throws IOException {
    byte[] before = shop();
    for (String start :
        List.of(
            "create table @.shop.t as",
            "replace table @.shop.orders as",
            "create table @.fresh.t as",
            "insert overwrite @.shop.orders")) {
      assertThat(
              refusal(
                  start
                      + " select id, if(id = 3, raise_error('boom'), 'x') who from range(0, 4, 1,"
                      + " 1)"))
          .contains("boom");
    }
    assertThat(shop()).isEqualTo(before);
    assertThat(Folders.files(folder)).containsExactly("shop.xlsx");
  }

  @Test
  void aTablesNameIsNoIndexOrPattern() {
    assertThat(refusal("select * from @.shop.`0`")).contains("TABLE_OR_VIEW_NOT_FOUND");
    assertThat(refusal("select * from @.shop.`Ord*`")).contains("TABLE_OR_VIEW_NOT_FOUND");
    sql("create or replace table @.shop.`0` as select 5 a");
    sql("insert into @.shop.`0` values (6)");
    assertThat(sql("select * from @.shop.`0`")).containsExactly("5", "6");
    assertThat(sql("select * from @.shop.orders")).containsExactly("1|a");
    assertThat(refusal("create table @.shop.`a*` (a int)")).contains("cannot name a sheet");
  }

  @Test
  void noNameLeavesTheFolder() {
    Xlsx.of(row("a"), row(1)).save(root.resolve("outside.xlsx"));
    for (String name :
        List.of(
            "..",
            "../outside",
            "..\\outside",
            root + "/outside",
            root.toUri() + "outside.xlsx",
            "*",
            "sho?")) {
      assertThat(refusal("select * from @.`" + name + "`.Sheet1")).contains("NOT_FOUND");
      assertThat(refusal("create table @.`" + name + "`.t (a int)"))
          .contains("cannot name a workbook");
    }
    assertThat(refusal("select * from @.`{shop,x}`.orders")).contains("NOT_FOUND");
    assertThat(refusal("create table @.shop.t (a int) location '" + root + "'"))
        .contains("location");
    assertThat(Folders.files(root)).containsExactly("books/shop.xlsx", "outside.xlsx");
  }

  @Test
  void filesWithOneStemGoByTheirWholeNames() {
    Xlsx.of(row("a"), row(9)).save(folder.resolve("shop.xlsm"));
    assertThat(sql("show namespaces in @")).containsExactly("`shop.xlsm`", "`shop.xlsx`");
    assertThat(sql("select * from @.`shop.xlsm`.Sheet1")).containsExactly("9");
    assertThat(refusal("select * from @.shop.orders")).contains("[shop.xlsm, shop.xlsx]");
  }

  @Test
  void dropsSheetsAndWorkbooks() {
    sql("drop table @.shop.orders");
    assertThat(tables("shop")).containsExactly("Q1 notes");
    sql("drop table @.shop.`Q1 notes`");
    assertThat(Folders.files(folder)).isEmpty();
    sql("drop namespace @.shop");
    sql("create namespace @.next");
    sql("use @.next");
    sql("create table t as select 1 a");
    assertThat(sql("show namespaces in @")).containsExactly("next");
    assertThatThrownBy(() -> sql("drop namespace @.next")).hasMessageContaining("CASCADE");
    sql("drop namespace @.next cascade");
    assertThat(Folders.files(folder)).isEmpty();
  }

  @Test
  void whatASheetCannotDoIsRefused() {
    assertThat(refusal("alter table @.shop.orders add column z int")).contains("REPLACE TABLE");
    assertThat(refusal("alter table @.shop.orders rename to shop.x")).contains("cannot be renamed");
    assertThat(refusal("create table @.shop.t (a int, p int) partitioned by (p)"))
        .contains("no partitions");
    assertThat(refusal("create table @.shop.t (a int) using csv")).contains("csv");
    assertThat(refusal("create table @.shop.t (a int) options (header 'false')"))
        .contains("'header'");
    assertThat(refusal("create table @.t (a int)")).contains("<workbook>.<sheet>");
  }

  @Test
  void aCachedSheetIsFoundAgainAndFollowsWrites() {
    sql("cache lazy table @.shop.orders");
    assertThat(spark().catalog().isCached(catalog + ".shop.orders")).isTrue();
    assertThat(sql("select * from @.shop.orders")).containsExactly("1|a");
    with(
        "spark.sql.sources.partitionOverwriteMode",
        "dynamic",
        () -> sql("insert overwrite @.shop.orders values (2, 'b')"));
    assertThat(sql("select * from @.shop.orders")).containsExactly("2|b");
    sql("uncache table @.shop.orders");
    assertThat(spark().catalog().isCached(catalog + ".shop.orders")).isFalse();
  }
}
