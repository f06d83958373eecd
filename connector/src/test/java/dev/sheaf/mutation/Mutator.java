package dev.sheaf.mutation;

import static dev.sheaf.testing.Biff.i32;
import static dev.sheaf.testing.Biff.join;
import static dev.sheaf.testing.Biff.u8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils bytes in the ways that a seed picks. */
final class Mutator {
  private static final long[] EXTREMES = {
    0,
    1,
    -1,
    -2,
    0x7F,
    0x80,
    0xFF,
    0x100,
    0x2020,
    0x3FFF,
    0x4000,
    0x7FFF,
    0x8000,
    0xFFFF,
    0xF_FFFF,
    0x10_0000,
    0xFF_FFFF,
    0x3FFF_FFFF,
    0x7FFF_FFF0,
    0x7FFF_FFFF,
    0x8000_0000L,
    0xFFFF_FFFFL,
    Long.MAX_VALUE,
    Long.MIN_VALUE,
    Double.doubleToLongBits(Double.MAX_VALUE),
    Double.doubleToLongBits(-1e15),
    Double.doubleToLongBits(2_958_466)
  };
  private static final List<String> NUMERALS =
      List.of(
          "",
          "0",
          "-1",
          "255",
          "16384",
          "65536",
          "1048576",
          "1048577",
          "2958466",
          "999999999",
          "2147483647",
          "2147483648",
          "4294967296",
          "9223372036854775807",
          "9".repeat(400),
          "1e308",
          "-1e308",
          "1e-320",
          "1e999999999",
          "NaN",
          "-Infinity",
          "0.5");
  private static final List<String> TOKENS =
      List.of(
          "<",
          ">",
          "/>",
          "</",
          "\"",
          "'",
          "&",
          "&#",
          "&#0;",
          "&#xD800;",
          "&#x110000;",
          "<!--",
          "<![CDATA[",
          "]]>",
          "<?",
          "<!DOCTYPE a>",
          "_x",
          "_xD800_",
          "XFD",
          "ZZZZZZZ",
          "$",
          ":",
          "!",
          "[",
          "]",
          ";",
          ",",
          "\\",
          "*",
          "?",
          "%",
          "E+",
          "\t",
          "\r",
          "\n",
          "\0",
          "../",
          "<table>",
          "<td>",
          "</tr>");
  private static final Pattern NUMERAL = Pattern.compile("[0-9]+");
  private static final Pattern TAG = Pattern.compile("<[^<>]*>");

  private final SplittableRandom random;

  Mutator(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** Makes one change or a few, some with pieces of the donor. */
  byte[] mutate(byte[] original, byte[] donor) {
    byte[] bytes = original;
    do {
      bytes = bytes.length == 0 ? donor : change(bytes, donor);
    } while (below(3) == 0);
    return bytes;
  }

  private byte[] change(byte[] bytes, byte[] donor) {
    int at = below(bytes.length);
    boolean isText = !new String(bytes, ISO_8859_1).contains("\0");
    if (isText && below(4) > 0) {
      return changeText(bytes, at);
    }
    return switch (below(14)) {
      case 0, 1 -> overwrite(bytes, at, u8(bytes[at] ^ (1 << below(8))));
      case 2, 3 -> overwrite(bytes, at, u8(below(256)));
      case 4 -> overwrite(bytes, at, u8(bytes[at] + below(9) - 4));
      case 5, 6, 7, 8 -> overwrite(bytes, at, extreme());
      case 9 -> Arrays.copyOf(bytes, at);
      case 10 -> replace(bytes, at, at + slice(bytes, at).length, u8());
      case 11 -> replace(bytes, at, at, repeated(slice(bytes, at)));
      case 12 -> replace(bytes, at, at, slice(donor, below(donor.length)));
      default -> overwrite(bytes, at, slice(donor, below(donor.length)));
    };
  }

  /** These mostly leave markup well formed, so that the code behind the XML parser is reached. */
  private byte[] changeText(byte[] bytes, int at) {
    int kind = below(6);
    List<MatchResult> found =
        (kind < 3 ? NUMERAL : TAG).matcher(new String(bytes, ISO_8859_1)).results().toList();
    if (kind == 5 || found.isEmpty()) {
      return replace(bytes, at, at, repeated(oneOf(TOKENS).getBytes(ISO_8859_1)));
    }
    MatchResult match = oneOf(found);
    String text =
        kind < 3 ? oneOf(NUMERALS) : kind == 3 ? "" : match.group() + oneOf(found).group();
    return replace(bytes, match.start(), match.end(), text.getBytes(ISO_8859_1));
  }

  /** A field of 1, 2, 4 or 8 bytes, as lengths, counts and offsets are stored. */
  private byte[] extreme() {
    long value = EXTREMES[below(EXTREMES.length)];
    return Arrays.copyOf(i32((int) value, (int) (value >>> 32)), 1 << below(4));
  }

  private byte[] slice(byte[] bytes, int at) {
    return Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 1 + below(1 << below(9))));
  }

  private byte[] repeated(byte[] piece) {
    return join(
        Collections.nCopies(below(5) == 0 ? 1 + below(2000) : 1, piece).toArray(byte[][]::new));
  }

  private static byte[] overwrite(byte[] bytes, int at, byte[] piece) {
    return Arrays.copyOf(
        replace(bytes, at, Math.min(bytes.length, at + piece.length), piece), bytes.length);
  }

  private static byte[] replace(byte[] bytes, int start, int end, byte[] piece) {
    return join(Arrays.copyOf(bytes, start), piece, Arrays.copyOfRange(bytes, end, bytes.length));
  }
}
