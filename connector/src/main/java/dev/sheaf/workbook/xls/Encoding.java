package dev.sheaf.workbook.xls;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Supplier;

/** How one workbook stores text. It learns the code page as the workbook's records are read. */
final class Encoding {
  private final int version;
  private final Warnings warnings;
  private final Optional<Charset> chosen;
  private Optional<Charset> stated = Optional.empty();
  private Optional<Charset> ofFonts = Optional.empty();

  Encoding(int version, ReadContext context) {
    this.version = version;
    warnings = context.warnings();
    chosen = context.options().find(ReadOptions.CHARSET);
  }

  /** The workbook's BIFF version. Writers are careless with that of a sheet. */
  int version() {
    return version;
  }

  boolean isUnicode() {
    return version == 8;
  }

  void noteCodePage(int codePage) {
    stated = CodePages.of(codePage);
  }

  void noteFont(int characterSet) {
    ofFonts = ofFonts.or(() -> CodePages.ofFont(characterSet));
  }

  /** Decodes the bytes of a text. The place is asked for only for a warning. */
  String decode(byte[] bytes, int length, Supplier<Place> place) {
    Charset charset = chosen.or(() -> stated).or(() -> ofFonts).orElse(CodePages.WESTERN);
    String text = new String(bytes, 0, length, charset);
    if (chosen.isEmpty() && stated.isEmpty()) {
      if (text.chars().anyMatch(c -> c > 0x7F)) {
        warnings.add(
            "texts of a guessed encoding",
            () ->
                place.get()
                    + ": the file states no known code page, so its text is read as "
                    + charset.name()
                    + ". If that gives wrong letters, set the option charset.");
      }
    } else if (text.indexOf('\uFFFD') >= 0) {
      warnings.add(
          "texts with invalid bytes",
          () ->
              place.get()
                  + ": a text is not valid "
                  + charset.name()
                  + ", and has U+FFFD for the bytes that are not. Set the option charset to the"
                  + " file's encoding.");
    }
    return text;
  }
}
