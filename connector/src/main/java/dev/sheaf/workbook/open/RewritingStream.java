package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.spill.Spool;
import dev.sheaf.workbook.write.HeldStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Sets a finished workbook aside, and then has it rewritten. */
final class RewritingStream extends HeldStream {
  private final Spool draft;
  private final OutputStream target;
  private final Rewrite rewrite;

  interface Rewrite {
    void run(ByteSource draft, OutputStream target) throws IOException;
  }

  RewritingStream(OutputStream target, ReadContext context, Rewrite rewrite) {
    this.target = target;
    this.rewrite = rewrite;
    draft = new Spool(context);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    draft.append(offset == 0 ? bytes : Arrays.copyOfRange(bytes, offset, offset + count), count);
  }

  @Override
  public void finish() throws IOException {
    rewrite.run(draft, target);
    target.flush();
  }

  @Override
  public void close() {
    draft.close();
  }
}
