package com.cloudera.sa;

import dev.sheaf.api.Supported;
import org.apache.hadoop.io.Text;

/** The cells of one row, as texts. */
@Supported
public class TextArrayWritable extends dev.sheaf.hadoop.TextArrayWritable {
  public TextArrayWritable() {}

  public TextArrayWritable(Text[] cells) {
    super(cells);
  }
}
