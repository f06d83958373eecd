package dev.sheaf.hadoop;

import dev.sheaf.api.Supported;
import org.apache.hadoop.io.ArrayWritable;
import org.apache.hadoop.io.Text;

/** The cells of one row, as texts. */
@Supported
public class TextArrayWritable extends ArrayWritable {
  public TextArrayWritable() {
    this(new Text[0]);
  }

  public TextArrayWritable(Text[] cells) {
    super(Text.class, cells);
  }

  /** The cells with tabs between them. */
  @Override
  public String toString() {
    return String.join("\t", toStrings());
  }
}
