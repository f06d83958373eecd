package dev.sheaf.hadoop;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.Soundness;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.table.find.TextRows;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The rows of one workbook's chosen sheets. Each record is a new object, so it may be kept.
 *
 * @param <V> the class of the rows
 */
public class RowRecordReader<V extends TextArrayWritable> extends RecordReader<NullWritable, V> {
  private static final Logger LOGGER = LoggerFactory.getLogger("dev.sheaf.Sheaf");
  private static final String PREFIX = "sheaf.";

  /**
   * The options that shape rows of texts. The others are about types and schemas, which records
   * have not.
   */
  private static final List<Option<?>> WITHOUT_EFFECT =
      List.of(
          ReadOptions.OPERATION,
          ReadOptions.INFER_SCHEMA,
          ReadOptions.KEEP_UNDEFINED_ROWS,
          ReadOptions.COLUMN_NAME_OF_ROW_NUMBER,
          ReadOptions.COLUMN_NAME_OF_SHEET,
          ReadOptions.NULL_VALUE,
          ReadOptions.USE_NULL_FOR_ERROR_CELLS,
          ReadOptions.SET_ERROR_CELLS_TO_FALLBACK_VALUES,
          ReadOptions.IGNORE_LEADING_WHITE_SPACE,
          ReadOptions.IGNORE_TRAILING_WHITE_SPACE,
          ReadOptions.IGNORE_MISSING_FILES,
          ReadOptions.DIALECT);

  private final Function<Text[], V> toRecord;
  private final Map<String, String> defaults;
  private final Warnings warnings = new Warnings();
  private Iterator<Area> areas = Collections.emptyIterator();
  private @Nullable OpenFile file;
  private @Nullable TextRows rows;
  private V record;
  private long bytesRead;
  private long length;

  /** The defaults are read options, which the configuration may override. */
  protected RowRecordReader(Function<Text[], V> toRecord, Map<String, String> defaults) {
    this.toRecord = toRecord;
    this.defaults = defaults;
    record = toRecord.apply(new Text[0]);
  }

  @Override
  public final void initialize(InputSplit split, TaskAttemptContext task) {
    Configuration configuration = task.getConfiguration();
    org.apache.hadoop.fs.Path path = ((FileSplit) split).getPath();
    Options options = options(configuration);
    length = ((FileSplit) split).getLength();
    Supplier<java.nio.file.Path> scratch =
        () -> java.nio.file.Path.of(System.getProperty("java.io.tmpdir"));
    LongConsumer progress =
        count -> {
          bytesRead += count;
          task.progress();
        };
    boolean skipsDamage = options.find(ReadOptions.IGNORE_CORRUPT_FILES).orElse(false);
    try {
      file =
          OpenFile.of(
              path,
              configuration,
              ReadContext.of(path.toString(), options, warnings, scratch),
              progress);
      List<Area> chosen = new TableAddress(options).in(file.book(), file.context().place());
      if (skipsDamage) {
        Soundness.check(file.book(), chosen);
      }
      areas = chosen.iterator();
    } catch (RuntimeException e) {
      close();
      if (!skipsDamage || !(e instanceof DamagedFileException damage)) {
        throw e;
      }
      LOGGER.warn("{}. The file is skipped, since ignoreCorruptFiles is set.", damage.finding());
    }
  }

  private Options options(Configuration configuration) {
    Options given = new Options(configuration.getPropsWithPrefix(PREFIX));
    ReadOptions.check(given).forEach(message -> LOGGER.warn("{}", message));
    WITHOUT_EFFECT.stream()
        .filter(given::has)
        .forEach(
            option -> LOGGER.warn("Option '{}' has no effect on an input format.", option.name()));
    return given
        .over(new Options(defaults))
        .withDefault(ReadOptions.HEADER, String.valueOf(given.has(ReadOptions.HEADER_ROWS)))
        .withDefault(ReadOptions.DATA_ADDRESS, "A:ZZZ");
  }

  @Override
  public final boolean nextKeyValue() {
    while (file != null && (rows != null || areas.hasNext())) {
      if (rows == null) {
        rows = new TextRows(file.book(), areas.next(), file.context());
      }
      List<Text> cells = new ArrayList<>();
      if (rows.next(
          (position, text) ->
              padded(cells, position + 1)
                  .get(position)
                  .set(text.bytes(), text.start(), text.length()))) {
        record = toRecord.apply(padded(cells, rows.width()).toArray(Text[]::new));
        return true;
      }
      rows.close();
      rows = null;
    }
    return false;
  }

  private static List<Text> padded(List<Text> cells, int size) {
    while (cells.size() < size) {
      cells.add(new Text());
    }
    return cells;
  }

  @Override
  public final NullWritable getCurrentKey() {
    return NullWritable.get();
  }

  @Override
  public final V getCurrentValue() {
    return record;
  }

  @Override
  public final float getProgress() {
    return length == 0 ? 1 : Math.min(1, (float) bytesRead / (float) length);
  }

  @Override
  public final void close() {
    OpenFile open = file;
    TextRows openRows = rows;
    file = null;
    rows = null;
    try (open;
        openRows) {
      warnings.drain().forEach(message -> LOGGER.warn("{}", message));
    }
  }
}
