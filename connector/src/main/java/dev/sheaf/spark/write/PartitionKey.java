package dev.sheaf.spark.write;

import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Partitions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * The values of the {@code partitionBy} columns in one row.
 *
 * @param values as Spark holds them, for ordering
 * @param texts as Spark casts them to strings
 */
record PartitionKey(List<@Nullable Object> values, List<@Nullable String> texts)
    implements Serializable, Comparable<PartitionKey> {
  static PartitionKey of(InternalRow row, WritePlan plan) {
    List<@Nullable Object> values = new ArrayList<>();
    List<@Nullable String> texts = new ArrayList<>();
    for (RowField column : plan.partitions()) {
      Object value = InternalRow.copyValue(column.valueIn(row));
      values.add(value);
      texts.add(
          value == null
              ? null
              : Partitions.text(value, column.type(), plan.options().get(WriteOptions.TIME_ZONE)));
    }
    return new PartitionKey(values, texts);
  }

  boolean matches(InternalRow row, WritePlan plan) {
    for (int i = 0; i < values.size(); i++) {
      if (!Objects.equals(values.get(i), plan.partitions().get(i).valueIn(row))) {
        return false;
      }
    }
    return true;
  }

  /** The {@code key=value} folders, each with a slash after it. */
  String folder(WritePlan plan) {
    return IntStream.range(0, texts.size())
        .mapToObj(i -> Partitions.folder(plan.partitions().get(i).name(), texts.get(i)) + "/")
        .collect(Collectors.joining());
  }

  String sheetName() {
    return texts.stream()
        .map(text -> text == null || text.isEmpty() ? "(blank)" : text)
        .collect(Collectors.joining("_"));
  }

  /** By value, nulls last. */
  @Override
  @SuppressWarnings(
      "unchecked") // The values of all writable types are comparable with their own kind.
  public int compareTo(PartitionKey other) {
    for (int i = 0; i < values.size(); i++) {
      Object mine = values.get(i);
      Object theirs = other.values.get(i);
      int order;
      if (mine == null || theirs == null) {
        order = Boolean.compare(mine == null, theirs == null);
      } else if (mine instanceof UTF8String) {
        // Spark 4 refuses to compare these without a collation.
        order = mine.toString().compareTo(theirs.toString());
      } else {
        order = ((Comparable<Object>) mine).compareTo(theirs);
      }
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
