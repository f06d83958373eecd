package dev.sheaf.cluster;

import static dev.sheaf.cluster.Report.rows;
import static org.apache.spark.sql.functions.col;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The application that {@link ClusterTests} submit. It knows Sheaf only as {@code excel}. */
public final class ClusterJob {
  static final int FILES = 10;
  static final int ROWS_PER_FILE = 500;

  /** Far enough into a late task that it, and tasks before it, have written files. */
  private static final int FATAL_ID = FILES * ROWS_PER_FILE - 100;

  private final SparkSession spark;
  private final String root;
  private final String local;
  private final AtomicInteger lostTasks = new AtomicInteger();

  private ClusterJob(SparkSession spark, String root, String local) {
    this.spark = spark;
    this.root = root;
    this.local = local;
  }

  /** Takes the report's file, the folder on the storage under test, and a local folder. */
  public static void main(String[] arguments) throws IOException {
    Report report = new Report();
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      new ClusterJob(spark, arguments[1], arguments[2]).run(report);
    }
    report.save(arguments[0]);
  }

  private void run(Report report) {
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                if (end.reason() instanceof ExecutorLostFailure) {
                  lostTasks.incrementAndGet();
                }
              }
            });
    Dataset<Row> orders = excel().load(root + "/in");
    report.add("read", () -> ids(orders));
    report.add("rows read in the driver", () -> rowsReadInDriver(orders));
    report.add("partitions", () -> writePartitions(orders));
    report.add("partition folders", () -> names("parts"));
    report.add("one file", () -> writeOneFile(orders, "out/all.xlsx"));
    report.add("append", this::append);
    report.add("appends at once", this::appendTwiceAtOnce);
    report.add("insert", this::insert);
    report.add("folder table", () -> fillFolderTable(orders));
    report.add("no settings", () -> ids(excel().load(metered("in"))));
    report.add("options", () -> copyOnMeteredStore("a.xlsx", MeteredFileSystem.SETTINGS));
    MeteredFileSystem.SETTINGS.forEach(spark.conf()::set);
    report.add("session settings", () -> copyOnMeteredStore("b", Map.of()));
    report.add("kill, folder", () -> writeFolder(killingAnExecutor(orders, "first")));
    report.add("lost tasks, folder", this::takeLostTasks);
    report.add(
        "kill, one file", () -> writeOneFile(killingAnExecutor(orders, "second"), "out/kill.xlsx"));
    report.add("lost tasks, one file", this::takeLostTasks);
    report.add("files", () -> names("out"));
  }

  private DataFrameReader excel() {
    return spark.read().format("excel").option("inferSchema", "true");
  }

  /** The number of rows, the number of different ids, and their range. */
  private static String ids(Dataset<Row> frame) {
    return rows(frame.selectExpr("count(*)", "count(distinct Id)", "min(Id)", "max(Id)"));
  }

  private static long rowsReadInDriver(Dataset<Row> orders) {
    long driver = ProcessHandle.current().pid();
    return orders
        .map((MapFunction<Row, Long>) row -> ProcessHandle.current().pid(), Encoders.LONG())
        .where(col("value").equalTo(driver))
        .count();
  }

  private String writePartitions(Dataset<Row> orders) {
    orders
        .withColumn("p", col("Id").mod(3))
        .write()
        .format("excel")
        .partitionBy("p")
        .save(root + "/parts");
    return ids(excel().load(root + "/parts").where("p = Id % 3"));
  }

  private String writeFolder(Dataset<Row> orders) {
    orders.write().format("excel").option("maxRecordsPerFile", 300).save(root + "/killed");
    return ids(excel().load(root + "/killed"));
  }

  /** Counts only the rows that are where their id puts them. */
  private String writeOneFile(Dataset<Row> orders, String name) {
    orders.write().format("excel").save(root + "/" + name);
    return ids(excel().load(root + "/" + name).where("_metadata.row = Id + 2"));
  }

  private void appendIds(int first) {
    spark
        .range(first, first + 100, 1, 1)
        .toDF("Id")
        .write()
        .format("excel")
        .option("sheet", "Orders")
        .mode("append")
        .save(root + "/out/log.xlsx");
  }

  private String append() {
    appendIds(100);
    return ids(excel().option("sheet", "Orders").load(root + "/out/log.xlsx"));
  }

  private String appendTwiceAtOnce() {
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(() -> appendIds(200), this::inThread);
    appendIds(300);
    other.join();
    return ids(excel().option("sheet", "Orders").load(root + "/out/log.xlsx"));
  }

  /** Unlike a pool's thread, a new one inherits the class loader that holds {@code --jars}. */
  private void inThread(Runnable work) {
    new Thread(work).start();
  }

  private String insert() {
    String book = root + "/out/table.xlsx";
    spark.sql("create table t using excel options (inferSchema 'true', path '" + book + "')");
    spark.sql("insert overwrite t values (1, 0.5)");
    spark.sql("insert into t values (2, 1.5)");
    return rows(spark.table("t")) + " and " + ids(excel().option("sheet", "Kept").load(book));
  }

  private String fillFolderTable(Dataset<Row> orders) {
    orders.write().format("excel").option("path", root + "/table").saveAsTable("f");
    return ids(spark.table("f"));
  }

  private String metered(String name) {
    return MeteredFileSystem.PREFIX + local + "/" + name;
  }

  private String copyOnMeteredStore(String name, Map<String, String> options) {
    Dataset<Row> orders = excel().options(options).load(metered("in"));
    orders.write().format("excel").options(options).save(metered(name));
    return ids(excel().options(options).load(metered(name)));
  }

  /** The first executor to meet one row dies on the spot, with no chance to clean up. */
  private Dataset<Row> killingAnExecutor(Dataset<Row> orders, String name) {
    File mark = new File(local, name);
    return orders.filter(
        (FilterFunction<Row>)
            row -> {
              if (row.<Number>getAs("Id").intValue() == FATAL_ID && mark.createNewFile()) {
                Runtime.getRuntime().halt(137);
              }
              return true;
            });
  }

  private int takeLostTasks() throws TimeoutException {
    spark.sparkContext().listenerBus().waitUntilEmpty();
    return lostTasks.getAndSet(0);
  }

  /** Hidden files too, with a slash after each folder. */
  private List<String> names(String folder) throws IOException {
    Path path = new Path(root, folder);
    FileStatus[] children =
        path.getFileSystem(spark.sparkContext().hadoopConfiguration()).listStatus(path);
    return Stream.of(children)
        .map(child -> child.getPath().getName() + (child.isDirectory() ? "/" : ""))
        .sorted()
        .toList();
  }
}
