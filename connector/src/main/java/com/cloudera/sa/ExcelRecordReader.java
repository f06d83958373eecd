package com.cloudera.sa;

import dev.sheaf.api.Supported;
import dev.sheaf.hadoop.RowRecordReader;
import java.util.Map;

/** Reads rows with numbers as Java spells a double. */
@Supported
public class ExcelRecordReader extends RowRecordReader<TextArrayWritable> {
  public ExcelRecordReader() {
    super(TextArrayWritable::new, Map.of("cellText", "java"));
  }
}
