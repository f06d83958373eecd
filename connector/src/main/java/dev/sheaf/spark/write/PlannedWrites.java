package dev.sheaf.spark.write;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.connector.catalog.SupportsWrite;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.connector.write.LogicalWriteInfo;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriteBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * The door through which {@link Save} enters Spark's V2 write. Spark makes this by class name and
 * passes only strings, so it is handed a ticket for the plan. No option, and no password, goes with
 * it.
 */
public final class PlannedWrites implements TableProvider {
  private static final String TICKET = "ticket";
  private static final Map<String, Table> WAITING = new ConcurrentHashMap<>();

  public PlannedWrites() {}

  static void run(Dataset<Row> frame, String path, Write write) {
    String ticket = UUID.randomUUID().toString();
    WAITING.put(ticket, new Target("excel " + path, frame.schema(), write));
    try {
      frame
          .write()
          .format(PlannedWrites.class.getName())
          .option(TICKET, ticket)
          .mode(SaveMode.Append)
          .save();
    } finally {
      WAITING.remove(ticket);
    }
  }

  @Override
  public boolean supportsExternalMetadata() {
    return true;
  }

  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    throw misuse();
  }

  @Override
  public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
    return Optional.ofNullable(WAITING.get(options.getOrDefault(TICKET, "")))
        .orElseThrow(PlannedWrites::misuse);
  }

  private static IllegalArgumentException misuse() {
    return new IllegalArgumentException("This class is internal. Use format(\"excel\").");
  }

  private record Target(String name, StructType fields, Write write) implements SupportsWrite {
    @Override
    @SuppressWarnings("deprecation") // Spark 3.5 still requires it.
    public StructType schema() {
      return fields;
    }

    @Override
    public Set<TableCapability> capabilities() {
      return Set.of(TableCapability.BATCH_WRITE, TableCapability.ACCEPT_ANY_SCHEMA);
    }

    @Override
    public WriteBuilder newWriteBuilder(LogicalWriteInfo info) {
      return new WriteBuilder() {
        @Override
        public Write build() {
          return write;
        }
      };
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
