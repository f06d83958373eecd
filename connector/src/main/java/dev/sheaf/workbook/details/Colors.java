package dev.sheaf.workbook.details;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.hssf.record.PaletteRecord;

/** Colours as 0xRRGGBB. */
public final class Colors {
  public static final int NONE = -1;
  public static final int SYSTEM_FOREGROUND = 64;
  private static final int SYSTEM_BACKGROUND = 65;
  private static final int WHITE = 0xFFFFFF;
  private static final PaletteRecord STANDARD = new PaletteRecord();

  private static final Pattern HEX = Pattern.compile("#?(?:\\p{XDigit}{2})?(\\p{XDigit}{6})");

  private Colors() {}

  /** Reads RRGGBB or AARRGGBB. Anything else is {@link #NONE}. */
  public static int parse(String text) {
    Matcher hex = HEX.matcher(text.strip());
    return hex.matches() ? Integer.parseInt(hex.group(1), 16) : NONE;
  }

  /** An entry of the standard palette, whose first eight repeat the next eight. */
  public static int indexed(int index) {
    if (index >= SYSTEM_FOREGROUND) {
      return index == SYSTEM_FOREGROUND ? 0 : index == SYSTEM_BACKGROUND ? WHITE : NONE;
    }
    byte[] color =
        STANDARD.getColor(
            index < PaletteRecord.FIRST_COLOR_INDEX
                ? index + PaletteRecord.FIRST_COLOR_INDEX
                : index);
    return (color[0] & 0xFF) << 16 | (color[1] & 0xFF) << 8 | (color[2] & 0xFF);
  }

  /** Moves the lightness towards black (-1) or white (1), keeping hue and saturation. */
  static int tint(int rgb, double tint) {
    int[] channels = {rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF};
    IntSummaryStatistics range = Arrays.stream(channels).summaryStatistics();
    double light = (range.getMin() + range.getMax()) / 2.0;
    double tinted = light + tint * (tint < 0 ? light : 255 - light);
    double room = Math.min(light, 255 - light);
    double scale = room == 0 ? 0 : Math.min(tinted, 255 - tinted) / room;
    int result = 0;
    for (int channel : channels) {
      result = result << 8 | (int) Math.round(tinted + (channel - light) * scale);
    }
    return result;
  }

  public static String spell(int rgb) {
    return HexFormat.of().withUpperCase().toHexDigits(rgb, 6);
  }
}
