package com.cloudera.sa;

import org.apache.hadoop.io.Text;

/** The cells of one row, as texts. */
public class TextArrayWritable extends dev.sheaf.hadoop.TextArrayWritable {
  public TextArrayWritable() {}

  public TextArrayWritable(Text[] cells) {
    super(cells);
  }
}
