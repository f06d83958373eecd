package dev.sheaf.workbook.xls;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.poi.util.CodePageUtil;

/** The encodings that Windows' numbers stand for. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private CodePages() {}

  /** Nothing for a number that does not tell how single bytes outside ASCII are meant. */
  static Optional<Charset> of(int codePage) {
    try {
      return switch (codePage) {
        case 367, 1200, 1201, 20127 -> Optional.empty();
        // Java's encodings of the usual names lack Microsoft's additions.
        case 874, 949, 950 -> Optional.of(Charset.forName("x-windows-" + codePage));
        case 932 -> Optional.of(Charset.forName("windows-31j"));
        default -> Optional.of(Charset.forName(CodePageUtil.codepageToEncoding(codePage)));
      };
    } catch (UnsupportedEncodingException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Nothing for the western, default and symbol character sets, which say little. */
  static Optional<Charset> ofFont(int characterSet) {
    return of(
        switch (characterSet) {
          case 77 -> 10000;
          case 128 -> 932;
          case 129 -> 949;
          case 130 -> 1361;
          case 134 -> 936;
          case 136 -> 950;
          case 161 -> 1253;
          case 162 -> 1254;
          case 163 -> 1258;
          case 177 -> 1255;
          case 178 -> 1256;
          case 186 -> 1257;
          case 204 -> 1251;
          case 222 -> 874;
          case 238 -> 1250;
          default -> 0;
        });
  }
}
