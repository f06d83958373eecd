package dev.sheaf.workbook.write;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A step after the writer, such as encrypting, that passes nothing on before it has the whole
 * workbook.
 */
public abstract class HeldStream extends OutputStream {
  @Override
  public final void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public abstract void write(byte[] bytes, int offset, int count);

  /** Writes the whole file to the target, and flushes that. */
  public abstract void finish() throws IOException;

  /** Frees what is held. The target stays open. */
  @Override
  public abstract void close();
}
