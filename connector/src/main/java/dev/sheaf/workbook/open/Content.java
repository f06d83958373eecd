package dev.sheaf.workbook.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.compound.CompoundFile;
import dev.sheaf.workbook.crypt.EncryptedPackage;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.xls.XlsWorkbook;
import dev.sheaf.workbook.zip.ZipArchive;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file is, going by its bytes, and what was found on the way to knowing it. */
sealed interface Content {
  /** Text may begin with PK too, as the name of a key column. */
  Pattern ZIP = Pattern.compile("PK(?:[\\x01-\\x08]|00PK)");

  /**
   * An xlsx or xlsb.
   *
   * @param bytes the zip, decrypted if the file is encrypted
   */
  record Zipped(ByteSource bytes, OpcPackage parts, String workbookPart) implements Content {
    boolean isBinary() {
      return workbookPart.toLowerCase(Locale.ROOT).endsWith(".bin");
    }
  }

  /**
   * The records of Excel 2 to 2003, which may still be encrypted.
   *
   * @param container the compound file around them, if there is one
   */
  record Biff(ByteSource records, @Nullable CompoundFile container) implements Content {}

  /** No binary workbook. It may be delimited text or markup. */
  record Other() implements Content {}

  static Content of(ByteSource source, ReadContext context) {
    if (source.length() == 0) {
      throw context.place().damaged("the file is empty");
    }
    byte[] start = source.read(0, 8);
    if (ZIP.matcher(new String(start, ISO_8859_1)).lookingAt()) {
      return ofZip(source, context);
    }
    if (CompoundFile.begins(start)) {
      return ofCompound(CompoundFile.open(source, context), context);
    }
    return XlsWorkbook.begins(start) ? new Biff(source, null) : new Other();
  }

  private static Content ofZip(ByteSource bytes, ReadContext context) {
    OpcPackage parts = new OpcPackage(new ZipArchive(bytes, context), context);
    return new Zipped(bytes, parts, ForeignFiles.workbookPart(parts, context.place()));
  }

  private static Content ofCompound(CompoundFile file, ReadContext context) {
    Optional<ByteSource> decrypted = EncryptedPackage.in(file, context);
    if (decrypted.isPresent()) {
      return ofZip(decrypted.get(), context);
    }
    Optional<ByteSource> records = XlsWorkbook.streamOf(file);
    if (records.isEmpty()) {
      throw context
          .place()
          .damaged("this is a compound file, such as a doc or msg, but there is no workbook in it");
    }
    return new Biff(records.get(), file);
  }
}
