package dev.sheaf.spark.bridge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.CacheManager;
import org.apache.spark.sql.execution.CachedData;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import scala.runtime.AbstractFunction1;

/** Renews the cached results that a write has outdated. */
public final class Caches {
  private Caches() {}

  /** Renews those that read this qualified path, or something below it. */
  public static void refresh(SparkSession spark, Path path, Configuration configuration)
      throws IOException {
    CacheManager caches = spark.sharedState().cacheManager();
    if (caches.isEmpty()) {
      return;
    }
    // The public refreshByPath would miss storage settings that were given as options.
    Scala.call(caches, "recacheByPath", spark, path, path.getFileSystem(configuration));
    // That knows no V2 table but Spark's own FileTable, which one jar cannot extend for both
    // Scalas.
    Scala.callPrivate(
        caches,
        "recacheByCondition",
        spark,
        new AbstractFunction1<CachedData, Boolean>() {
          @Override
          public Boolean apply(CachedData cached) {
            List<FileListing> outdated = new ArrayList<>();
            Scala.forEachNode(
                cached.plan(),
                node -> {
                  if (node instanceof DataSourceV2Relation relation
                      && relation.table() instanceof ListsFiles table
                      && table.listing().hasRootIn(path)) {
                    outdated.add(table.listing());
                  }
                });
            outdated.forEach(FileListing::refresh);
            return !outdated.isEmpty();
          }
        });
  }
}
