package dev.sheaf.workbook.encoding;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A text file with its encoding. It can be read any number of times. */
public final class EncodedText {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 1 << 18;

  private final ByteSource source;
  private final ReadContext context;
  private final int start;
  private final Charset charset;

  private EncodedText(ByteSource source, ReadContext context, int start, Charset charset) {
    this.source = source;
    this.context = context;
    this.start = start;
    this.charset = charset;
  }

  /** A file's beginning with its ASCII right, which is enough to tell what kind of file it is. */
  public static String preview(ByteSource source, ReadContext context) {
    byte[] first = source.read(0, UnicodeMarks.SAMPLE_BYTES);
    Optional<Charset> mark = UnicodeMarks.byteOrderMark(first);
    Charset charset =
        mark.or(() -> context.options().find(ReadOptions.CHARSET))
            .or(() -> UnicodeMarks.unmarkedUtf16(first))
            .orElse(StandardCharsets.UTF_8);
    int start = mark.map(marked -> UnicodeMarks.markLength(first, marked)).orElse(0);
    return new EncodedText(source, context, start, charset).beginning();
  }

  /**
   * Settles the encoding, which may take a pass over the file.
   *
   * @param declared the name of the encoding that the file itself states, or empty
   */
  public static EncodedText detect(ByteSource source, String declared, ReadContext context) {
    byte[] first = source.read(0, UnicodeMarks.SAMPLE_BYTES);
    Optional<Charset> mark = UnicodeMarks.byteOrderMark(first);
    int start = mark.map(marked -> UnicodeMarks.markLength(first, marked)).orElse(0);
    // Exporters put the mark of UTF-8 before any bytes, so it counts only if they fit.
    Charset charset =
        mark.filter(
                marked ->
                    !marked.equals(StandardCharsets.UTF_8)
                        || new Utf8Evidence(source, start).fits())
            .or(() -> context.options().find(ReadOptions.CHARSET))
            .or(() -> UnicodeMarks.unmarkedUtf16(first))
            .orElseGet(() -> weigh(declared, new Utf8Evidence(source, start), context));
    return new EncodedText(source, context, start, charset);
  }

  private static Charset weigh(String declared, Utf8Evidence utf8, ReadContext context) {
    Optional<Charset> legacy = legacyCharset(declared);
    if (legacy.isPresent()) {
      boolean singleByte =
          legacy.get().canEncode() && legacy.get().newEncoder().maxBytesPerChar() == 1;
      if (!singleByte || utf8.isAscii() || !utf8.fits()) {
        return legacy.get();
      }
      warnOfGuess(
          "the file declares " + declared + " but holds UTF-8, and is read as that", context);
    } else if (!utf8.fits()) {
      warnOfGuess("the text is not UTF-8, so it is read as windows-1252", context);
      return WESTERN;
    }
    return StandardCharsets.UTF_8;
  }

  /** Empty for Unicode: a declaration that could be read as ASCII proves nothing about that. */
  private static Optional<Charset> legacyCharset(String name) {
    Charset named;
    try {
      named = Charset.forName(name);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
    // As in browsers, these names stand for the Windows code pages that extend them.
    return switch (named.name()) {
      case "ISO-8859-1", "US-ASCII" -> Optional.of(WESTERN);
      case "ISO-8859-9" -> Optional.of(Charset.forName("windows-1254"));
      case "TIS-620", "x-iso-8859-11" -> Optional.of(Charset.forName("x-windows-874"));
      case "Big5" -> Optional.of(Charset.forName("x-windows-950"));
      case "GB2312", "GBK" -> Optional.of(Charset.forName("GB18030"));
      case "Shift_JIS" -> Optional.of(Charset.forName("windows-31j"));
      case "EUC-KR" -> Optional.of(Charset.forName("x-windows-949"));
      default -> named.name().contains("UTF-") ? Optional.empty() : Optional.of(named);
    };
  }

  private static void warnOfGuess(String guess, ReadContext context) {
    context
        .warnings()
        .add(
            "files whose encoding was guessed",
            () ->
                context.place()
                    + ": "
                    + guess
                    + ". If letters look wrong, set the option charset.");
  }

  /** The text of the first 256 KiB. */
  public String beginning() {
    return new String(source.read(start, SAMPLE_BYTES), charset);
  }

  public long storedBytes() {
    return source.length();
  }

  /** Whether {@link #beginning()} is all of the text. */
  public boolean isShort() {
    return source.length() - start <= SAMPLE_BYTES;
  }

  /** Reads from the top, and warns of bytes that do not decode. */
  public TextReader open() {
    return new TextReader(source, start, charset, this::warnOfBadBytes);
  }

  /** Reads from the top for a pass that hands no text to the user. */
  public TextReader openQuietly() {
    return new TextReader(source, start, charset, position -> {});
  }

  private void warnOfBadBytes(long position) {
    context
        .warnings()
        .add(
            "characters that do not decode",
            () ->
                context.place()
                    + ": the bytes at offset "
                    + position
                    + " are no character in "
                    + charset
                    + " and are read as U+FFFD. Set the option charset to the file's encoding.");
  }
}
