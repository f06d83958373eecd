package dev.sheaf.workbook.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.compound.CompoundFile;
import dev.sheaf.workbook.crypt.EncryptedPackage;
import dev.sheaf.workbook.xls.XlsWorkbook;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds out from its bytes what a file is. */
final class Contents {
  /** Text may begin with PK too, as the name of a key column. */
  private static final Pattern ZIP = Pattern.compile("PK(?:[\\x01-\\x08]|00PK)");

  private Contents() {}

  static Content of(ByteSource source, ReadContext context) {
    if (source.length() == 0) {
      throw context.place().damaged("the file is empty");
    }
    byte[] start = source.read(0, 8);
    if (ZIP.matcher(new String(start, ISO_8859_1)).lookingAt()) {
      return new Content(Format.ZIP, source);
    }
    if (CompoundFile.begins(start)) {
      return ofCompound(CompoundFile.open(source, context), context);
    }
    if (XlsWorkbook.begins(start)) {
      return new Content(Format.XLS, source);
    }
    return new Content(Format.OTHER, source);
  }

  private static Content ofCompound(CompoundFile file, ReadContext context) {
    Optional<ByteSource> decrypted = EncryptedPackage.in(file, context);
    if (decrypted.isPresent()) {
      return new Content(Format.ZIP, decrypted.get());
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
    return new Content(Format.XLS, records, file);
  }
}
