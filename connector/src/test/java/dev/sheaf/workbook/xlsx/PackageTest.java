package dev.sheaf.workbook.xlsx;

import static dev.sheaf.testing.Xlsx.link;
import static dev.sheaf.testing.Xlsx.relationships;
import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xlsx.Reading.FILE;
import static dev.sheaf.workbook.xlsx.Reading.SHEET_PART;
import static dev.sheaf.workbook.xlsx.Reading.STRINGS_PART;
import static dev.sheaf.workbook.xlsx.Reading.assertDamaged;
import static dev.sheaf.workbook.xlsx.Reading.cells;
import static dev.sheaf.workbook.xlsx.Reading.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.testing.Zips;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.zip.ZipArchive;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip, and the relationships that lead to its parts. */
class PackageTest {
  private static final String LINKS = "xl/_rels/workbook.xml.rels";
  private static final List<String> CELLS = List.of("A1='text'", "B1=2024-03-04");

  private final Xlsx book = Xlsx.of(row("text", LocalDate.of(2024, 3, 4)));

  @Test
  void dataDescriptorsAndStringsAfterTheSheet() {
    byte[] file = book.bytes();
    assertThat(file[6] & 8).as("the flag for a data descriptor").isEqualTo(8);
    assertThat(book.parts().keySet()).containsSubsequence(SHEET_PART, STRINGS_PART);
    assertThat(cells(file)).isEqualTo(CELLS);
  }

  /** With a seekable target, local headers get extra fields that the directory lacks. */
  @ParameterizedTest
  @EnumSource(Zip64Mode.class)
  void zip64InATinyFile(Zip64Mode mode) throws IOException {
    assertThat(cells(zip(book.parts(), zip -> zip.setUseZip64(mode)))).isEqualTo(CELLS);
  }

  @Test
  void aZip64FieldHoldsOnlyWhatOverflowedAndSizesHave64Bits() {
    ByteBuffer file = ByteBuffer.allocate(46 + 1 + 12 + 22).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(0, 0x02014b50)
        .putInt(20, 7)
        .putInt(24, -1)
        .putShort(28, (short) 1)
        .putShort(30, (short) 12);
    file.position(46).put((byte) 'a').putShort((short) 1).putShort((short) 8).putLong(5L << 30);
    file.putInt(59, 0x06054b50).putInt(59 + 12, 59);
    assertThat(new ZipArchive(ByteSource.of(file.array()), Contexts.of(FILE)).entries())
        .containsExactly(new ZipArchive.Entry("a", 0, 0, 0, 7, 5L << 30, 0, ""));
  }

  @Test
  void storedEntriesFoldersAndAComment() throws IOException {
    byte[] file =
        zip(
            book.part("xl/", "").parts(),
            zip -> {
              zip.setMethod(ZipEntry.STORED);
              zip.setComment("PK\5\6 starts the end of a zip, and this comment too");
            });
    assertThat(cells(file)).isEqualTo(CELLS);
  }

  @Test
  void anotherCompressionMethodIsNamed() {
    byte[] file = book.bytes();
    file[Zips.directoryEntry(file, SHEET_PART) + 10] = 12;
    assertDamaged(file, "method 12");
  }

  @Test
  void aPartThatCompressesVeryWellIsRead() {
    edit(book, "xl/styles.xml", xml -> xml.replace("<font/>", "<font/>".repeat(300_000)));
    assertThat(book.bytes().length).isLessThan(10_000);
    assertThat(cells(book)).isEqualTo(CELLS);
  }

  @Test
  void namesMatchWithBackslashesAndInAnyCase() {
    assertThat(cells(renamed(name -> name.replace('/', '\\').toUpperCase(Locale.ROOT))))
        .isEqualTo(CELLS);
  }

  @Test
  void twoDifferentEntriesOfOneNameFail() {
    assertDamaged(
        book.part("xl/SharedStrings.xml", "<sst/>"),
        "two different parts named xl/SharedStrings.xml");
  }

  @Test
  void relationshipsLeadToPartsOfAnyName() {
    book.part("_rels/.rels", relationships(link("a", "officeDocument", "/main.xml")));
    edit(book, LINKS, xml -> xml.replace("sharedStrings.xml", "my%20texts.xml"));
    assertThat(
            cells(
                renamed(
                    name ->
                        name.replace("xl/", "")
                            .replace("workbook", "main")
                            .replace("sharedStrings", "my texts"))))
        .isEqualTo(CELLS);
  }

  @Test
  void customaryNamesAreTheFallback() {
    assertThat(cells(Xlsx.zip(without("_rels/.rels", LINKS)))).isEqualTo(CELLS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/xl/", "../xl/", "./"})
  void targetsResolveAgainstTheirOwner(String folder) {
    assertThat(cells(edit(book, LINKS, xml -> xml.replace("Target=\"", "Target=\"" + folder))))
        .isEqualTo(CELLS);
  }

  @Test
  void anExternalTargetIsNotFollowed() {
    assertDamaged(
        edit(
            book,
            LINKS,
            xml -> xml.replace("sheet1.xml\"", "sheet1.xml\" TargetMode=\"External\"")),
        "Sheet1",
        "missing");
  }

  @Test
  void stringsAndStylesAreOptional() {
    book.sheet("Sheet1", row(LocalDate.of(2024, 3, 4)));
    assertThat(cells(Xlsx.zip(without(STRINGS_PART, "xl/styles.xml")))).containsExactly("A1=45355");
  }

  @Test
  void stylesThatAreDeclaredButMissingDrawAWarning() {
    ReadContext context = Contexts.of(FILE);
    assertThat(cells(Xlsx.zip(without("xl/styles.xml")), context, Lanes.DEFAULT))
        .contains("B1=45355");
    assertThat(context.warnings().drain())
        .singleElement()
        .asString()
        .contains(FILE, "dates read as plain numbers");
  }

  @Test
  void strictNamespaces() {
    for (String part : book.parts().keySet()) {
      edit(
          book,
          part,
          xml ->
              xml.replace(Xlsx.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                  .replace(
                      Xlsx.RELATIONS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
    }
    assertThat(cells(book)).isEqualTo(CELLS);
  }

  @Test
  void anotherOfficeDocumentIsNamed() {
    assertDamaged(book.part("xl/workbook.xml", "<document/>"), "no workbook", "document");
  }

  private Map<String, byte[]> without(String... names) {
    Map<String, byte[]> parts = book.parts();
    List.of(names).forEach(parts::remove);
    return parts;
  }

  private byte[] renamed(UnaryOperator<String> rename) {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    book.parts().forEach((name, content) -> parts.put(rename.apply(name), content));
    return Xlsx.zip(parts);
  }

  private static byte[] zip(Map<String, byte[]> parts, Consumer<ZipArchiveOutputStream> setUp)
      throws IOException {
    SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(channel)) {
      setUp.accept(zip);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putArchiveEntry(new ZipArchiveEntry(part.getKey()));
        zip.write(part.getValue());
        zip.closeArchiveEntry();
      }
      zip.finish();
      return Arrays.copyOf(channel.array(), (int) channel.size());
    }
  }
}
