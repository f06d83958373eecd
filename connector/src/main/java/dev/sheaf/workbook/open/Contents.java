package dev.sheaf.workbook.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.compound.CompoundFile;
import dev.sheaf.workbook.xls.XlsWorkbook;

/** Finds out from its bytes what a file is. */
final class Contents {
  private Contents() {}

  static Content of(ByteSource source, ReadContext context) {
    if (source.length() == 0) {
      throw context.place().damaged("the file is empty");
    }
    byte[] start = source.read(0, 8);
    if (new String(start, ISO_8859_1).startsWith("PK")) {
      return new Content(Format.ZIP, source);
    }
    if (CompoundFile.begins(start)) {
      return ofCompound(CompoundFile.open(source, context), context);
    }
    if (XlsWorkbook.begins(start)) {
      return new Content(Format.XLS, source);
    }
    throw context.place().damaged("this is not an xlsx or xls workbook");
  }

  private static Content ofCompound(CompoundFile file, ReadContext context) {
    if (file.stream("EncryptedPackage").isPresent()) {
      throw context
          .place()
          .failure("this file is encrypted, which cannot be read. Save it without a password.");
    }
    ByteSource records =
        XlsWorkbook.streamOf(file)
            .orElseThrow(
                () ->
                    context
                        .place()
                        .damaged(
                            "this is a compound file, such as a doc or msg, but there is no"
                                + " workbook in it"));
    return new Content(Format.XLS, records);
  }
}
