package dev.sheaf.spark.bridge;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.options.dialect.Dialects;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.util.SerializableConfiguration;

/** What a read takes from the driver's session. */
public final class Sessions {
  private static final String OPTION_PREFIX = "spark.datasource.excel.";

  private Sessions() {}

  /** The options, with the session's settings for those that were left unset. */
  public static Options withDefaults(SparkSession spark, Options options) {
    SQLConf settings = settings(spark);
    return options
        .withDefault(ReadOptions.TIME_ZONE, settings.sessionLocalTimeZone())
        .withDefault(
            ReadOptions.COLUMN_NAME_OF_CORRUPT_RECORD, settings.columnNameOfCorruptRecord())
        .withDefault(
            ReadOptions.IGNORE_CORRUPT_FILES, String.valueOf(settings.ignoreCorruptFiles()))
        .withDefault(
            ReadOptions.IGNORE_MISSING_FILES, String.valueOf(settings.ignoreMissingFiles()));
  }

  /** The options over the session's, in Sheaf's own names. */
  public static Options forReading(SparkSession spark, Options options) {
    return withCaseRule(
        spark, Dialects.forReading(overHadoop(spark, options.over(sessionOptions(spark)))));
  }

  /**
   * Only what was given for this write, in Sheaf's own names. The session may choose the dialect.
   */
  public static Options forWriting(SparkSession spark, Options options) {
    return Dialects.forWriting(
        overHadoop(
            spark,
            options.withDefault(
                WriteOptions.DIALECT, sessionOptions(spark).get(WriteOptions.DIALECT).toString())));
  }

  private static Options overHadoop(SparkSession spark, Options options) {
    return Dialects.overSettings(options, () -> spark.sessionState().newHadoopConf());
  }

  /** All of a write's options in Sheaf's own names, with the session's for those left unset. */
  public static Options withWriteDefaults(SparkSession spark, Options options) {
    SQLConf settings = settings(spark);
    return Dialects.forWriting(overHadoop(spark, options.over(sessionOptions(spark))))
        .withDefault(WriteOptions.TIME_ZONE, settings.sessionLocalTimeZone())
        .withDefault(
            WriteOptions.MAX_RECORDS_PER_FILE, String.valueOf(settings.maxRecordsPerFile()))
        .withDefault(WriteOptions.PARTITION_OVERWRITE_MODE, partitionOverwriteMode(spark));
  }

  public static String partitionOverwriteMode(SparkSession spark) {
    return settings(spark).getConfString("spark.sql.sources.partitionOverwriteMode", "static");
  }

  /** The options that are set as {@code spark.datasource.excel.<option>}. */
  static Options sessionOptions(SparkSession spark) {
    Map<String, String> options = new HashMap<>();
    Scala.options(settings(spark).getAllConfs())
        .forEach(
            (name, value) -> {
              if (name.startsWith(OPTION_PREFIX)) {
                options.put(name.substring(OPTION_PREFIX.length()), value);
              }
            });
    return new Options(options);
  }

  /** For options into which Spark has merged the session's, whose password must never encrypt. */
  public static Options withoutSessionPassword(SparkSession spark, Options options) {
    Options sessions = sessionOptions(spark);
    Options own = options;
    for (Option<String> secret : List.of(ReadOptions.WORKBOOK_PASSWORD, ReadOptions.KEYSTORE)) {
      if (options.find(secret).equals(sessions.find(secret))) {
        own = own.without(secret);
      }
    }
    return own;
  }

  /** Throws the error of Spark's own formats, which jobs may be catching. */
  public static void throwPathExists(org.apache.hadoop.fs.Path path) {
    org.apache.spark.unsafe.Platform.throwException(
        org.apache.spark.sql.errors.QueryCompilationErrors.outputPathAlreadyExistsError(path));
  }

  public static DataType timestampType(SparkSession spark) {
    return settings(spark).timestampType();
  }

  public static long maxPartitionBytes(SparkSession spark) {
    return settings(spark).filesMaxPartitionBytes();
  }

  public static int minPartitions(SparkSession spark) {
    return count(
        spark,
        "spark.sql.files.minPartitionNum",
        count(
            spark,
            "spark.sql.leafNodeDefaultParallelism",
            spark.sparkContext().defaultParallelism()));
  }

  public static int maxPartitions(SparkSession spark) {
    return count(spark, "spark.sql.files.maxPartitionNum", Integer.MAX_VALUE);
  }

  private static int count(SparkSession spark, String setting, int unset) {
    return Integer.parseInt(settings(spark).getConfString(setting, String.valueOf(unset)).strip());
  }

  public static double fileCompressionFactor(SparkSession spark) {
    return settings(spark).fileCompressionFactor();
  }

  /** The options, knowing whether the session tells apart names that differ only in case. */
  public static Options withCaseRule(SparkSession spark, Options options) {
    return options.with(
        ReadOptions.CASE_SENSITIVE, String.valueOf(settings(spark).caseSensitiveAnalysis()));
  }

  public static long openCostInBytes(SparkSession spark) {
    return settings(spark).filesOpenCostInBytes();
  }

  /** The session's Hadoop settings with the options on top. */
  public static Configuration hadoopConfiguration(SparkSession spark, Options options) {
    Configuration configuration = spark.sessionState().newHadoopConf();
    storageOptions(options).forEach(configuration::set);
    return configuration;
  }

  public static Broadcast<SerializableConfiguration> broadcast(
      SparkSession spark, Configuration configuration) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .broadcast(new SerializableConfiguration(configuration));
  }

  static Map<String, String> storageOptions(Options options) {
    Map<String, String> result = options.withoutSecrets();
    result
        .keySet()
        .removeIf(name -> name.equalsIgnoreCase("path") || name.equalsIgnoreCase("paths"));
    return result;
  }

  private static SQLConf settings(SparkSession spark) {
    return spark.sessionState().conf();
  }
}
