package dev.sheaf.workbook.encoding;

import dev.sheaf.workbook.ByteSource;
import java.nio.charset.StandardCharsets;

/** How well a file's bytes fit UTF-8. */
final class Utf8Evidence {
  /** Text in another encoding forms a UTF-8 character only now and then, by chance. */
  private static final int CHARACTERS_PER_FAULT = 4;

  /** So many characters outside ASCII settle the matter without the rest of the file. */
  private static final int ENOUGH = 1000;

  /** Characters outside ASCII, those that replace a fault included. */
  private long seen;

  private long faults;

  Utf8Evidence(ByteSource source, int start) {
    char[] buffer = new char[1 << 13];
    try (TextReader text = new TextReader(source, start, StandardCharsets.UTF_8, at -> faults++)) {
      int count;
      while ((seen < ENOUGH || seen < faults)
          && (count = text.read(buffer, 0, buffer.length)) > 0) {
        for (int at = 0; at < count; at++) {
          seen += buffer[at] < 0x80 ? 0 : 1;
        }
      }
    }
  }

  boolean isAscii() {
    return seen == 0;
  }

  boolean fits() {
    return seen - faults >= CHARACTERS_PER_FAULT * faults;
  }
}
