package dev.sheaf.workbook.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.html.WebArchive;
import dev.sheaf.workbook.spill.Spool;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes off what is wrapped around a workbook: gzip, bzip2 and MIME. */
public final class Wrappers {
  /**
   * A download may be packed twice by mistake. Only an archive that holds itself goes on and on.
   */
  private static final int MOST = 4;

  private Wrappers() {}

  /**
   * The bytes within, which are the caller's to close. A file that is not wrapped is returned as it
   * is. Any other is closed, as is one that fails.
   */
  public static ByteSource takeOff(ByteSource file, ReadContext context) {
    ByteSource bytes = file;
    try {
      for (int wrappers = 0; ; wrappers++) {
        Optional<Consumer<Spool>> unwrap = outermost(bytes, context);
        if (unwrap.isEmpty()) {
          return bytes;
        }
        if (wrappers == MOST) {
          throw context
              .place()
              .foreign(
                  "an archive that is packed more than the limit of " + MOST + " times",
                  "Unpack it");
        }
        Spool inner = new Spool(context);
        ByteSource outer = bytes;
        bytes = inner;
        try (outer) {
          unwrap.get().accept(inner);
        }
      }
    } catch (RuntimeException | Error e) {
      bytes.close();
      throw e;
    }
  }

  private static Optional<Consumer<Spool>> outermost(ByteSource bytes, ReadContext context) {
    String start = new String(bytes.read(0, 10), ISO_8859_1);
    Optional<Compression> compression = Compression.of(start);
    if (compression.isPresent()) {
      return Optional.of(inner -> compression.get().unpack(bytes, inner, context.place()));
    }
    if (!WebArchive.begins(start, bytes)) {
      return Optional.empty();
    }
    TextFiles.requireSpreadsheetName(
        context.place(), "a MIME message or web archive", "Rename it to .xls if it holds tables");
    return Optional.of(inner -> WebArchive.unwrap(bytes, inner, context));
  }
}
