package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.zip.ZipArchive;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the files that are taken for workbooks but are none. */
final class ForeignFiles {
  static final String SAVE_AS_XLSX = "Save it as xlsx in the program that made it";

  private static final String EXPORT = "Export the data as a spreadsheet";
  private static final String UNPACK = "Unpack it and read the workbooks inside";

  private record Kind(Pattern sign, String name, String cure) {
    Kind(String sign, String name, String cure) {
      this(Pattern.compile(sign, Pattern.DOTALL), name, cure);
    }
  }

  private static final List<Kind> BY_FIRST_BYTES =
      List.of(
          new Kind("\\s*%PDF-", "a PDF", EXPORT),
          new Kind("\\x89PNG", "a PNG image", EXPORT),
          new Kind("\\xFF\\xD8\\xFF", "a JPEG image", EXPORT),
          new Kind("GIF8[79]a", "a GIF image", EXPORT),
          new Kind("II\\*\\x00|MM\\x00\\*", "a TIFF image", EXPORT),
          new Kind("RIFF....WEBP", "a WebP image", EXPORT),
          new Kind("BM....\\x00{4}", "a BMP image", EXPORT),
          new Kind("\\{\\\\rtf", "an RTF document", EXPORT),
          new Kind("ID;P[^\\r\\n]*[\\r\\n]+[A-Z]{1,2};", "a SYLK file", SAVE_AS_XLSX),
          new Kind("SQLite format 3\\x00", "an SQLite database", EXPORT),
          new Kind(
              "PAR1[\\x00-\\x08\\x15\\x19]", "a Parquet file", "Read it with format(\"parquet\")"),
          new Kind("Obj\\x01", "an Avro file", "Read it with format(\"avro\")"),
          new Kind(
              "version https://git-lfs", "a Git LFS pointer", "Fetch the file with git lfs pull"),
          new Kind(
              "\"?(?:data:[^,]*+,)?(?:UEsDB|0M8R4KGx)[\\w+/]{16}",
              "the base64 text of one",
              "Decode it"),
          new Kind("7z\\xBC\\xAF", "a 7z archive", UNPACK),
          new Kind("Rar!\\x1A", "a RAR archive", UNPACK),
          new Kind("\\xFD7zXZ", "an xz archive", UNPACK),
          new Kind("\\x28\\xB5\\x2F\\xFD", "a Zstandard archive", UNPACK),
          new Kind(".{256}\\x00ustar", "a tar archive", UNPACK));

  private static final List<Kind> BY_ZIP_ENTRY =
      List.of(
          new Kind("(?i)content\\.xml", "an OpenDocument file, such as an ods", SAVE_AS_XLSX),
          new Kind(
              "(?i)Index/Document\\.iwa|Index\\.zip",
              "a file of Apple's Numbers, Pages or Keynote",
              SAVE_AS_XLSX),
          new Kind("(?i)word/document\\d*\\.xml", "a Word document (docx)", EXPORT),
          new Kind("(?i)ppt/presentation\\.xml", "a PowerPoint presentation (pptx)", EXPORT));

  private static final Pattern LATE_WORKBOOK =
      Pattern.compile("PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0\\xA1\\xB1");

  private ForeignFiles() {}

  static void refuseByFirstBytes(ByteSource source, Place place) {
    String start = new String(source.read(0, 4096), StandardCharsets.ISO_8859_1);
    for (Kind kind : BY_FIRST_BYTES) {
      if (kind.sign().matcher(start).lookingAt()) {
        throw place.foreign(kind.name(), kind.cure());
      }
    }
    Matcher late = LATE_WORKBOOK.matcher(start);
    if (late.find()) {
      throw place.damaged(
          "the workbook begins only after "
              + late.start()
              + " other bytes, such as a blank line or a server's error message");
    }
  }

  /** The workbook part of a zip. Any other zip is refused by its name. */
  static String workbookPart(OpcPackage parts, Place place) {
    Optional<String> main = parts.mainPart();
    List<String> evidence =
        main.map(List::of)
            .orElseGet(() -> parts.zip().entries().stream().map(ZipArchive.Entry::name).toList());
    for (Kind kind : BY_ZIP_ENTRY) {
      if (evidence.stream().anyMatch(kind.sign().asMatchPredicate())) {
        throw place.foreign(kind.name(), kind.cure());
      }
    }
    return main.orElseThrow(
        () ->
            parts.has("[Content_Types].xml")
                ? place.damaged("this is a zip, but there is no workbook in it")
                : place.foreign("a plain zip archive", UNPACK));
  }
}
