package dev.sheaf.workbook.delimited;

import dev.sheaf.workbook.Limit;
import dev.sheaf.workbook.Place;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/**
 * Splits text into records and fields. A field counts as quoted only if its quotes are well formed.
 * Otherwise it is read as it stands, so that a stray quote cannot swallow the rows below it.
 */
final class Fields {
  private static final int END = -1;

  private final Reader input;
  private final String delimiter;
  private final Limit limit;
  private final Place place;

  /** Holds the current record from {@code base} on. Positions below count from there. */
  private char[] buffer = new char[1 << 16];

  private int base;
  private int filled;
  private int next;
  private boolean recordEnded = true;
  private int start;
  private int end;
  private boolean quoted;
  private boolean strayQuote;

  Fields(Reader input, String delimiter, Limit limit, Place place) {
    this.input = input;
    this.delimiter = delimiter;
    this.limit = limit;
    this.place = place;
  }

  /** Moves on, once all fields of the current record were visited. An empty line is a record. */
  boolean nextRecord() {
    base += next;
    next = 0;
    recordEnded = charAt(0) == END;
    return !recordEnded;
  }

  boolean nextField() {
    if (recordEnded) {
      return false;
    }
    int at = skipSpaces(next);
    // ="007" is how exporters keep Excel from dropping the zeros.
    int opening = charAt(at) == '=' ? at + 1 : at;
    boolean opens = charAt(opening) == '"';
    int closing = opens ? closingQuote(opening + 1) : END;
    at = closing == END ? next : skipSpaces(closing + 1);
    quoted = closing != END && endsField(at);
    strayQuote = opens && !quoted;
    if (quoted) {
      start = opening + 1;
      end = closing;
    } else {
      start = next;
      at = endOfPlainField(next);
      end = at;
    }
    limit.check(at, place);
    int stop = charAt(at);
    recordEnded = stop == END || isLineEnd(stop);
    if (!recordEnded) {
      next = at + delimiter.length();
    } else {
      next = stop == END ? at : at + (stop == '\r' && charAt(at + 1) == '\n' ? 2 : 1);
    }
    return true;
  }

  boolean isEmpty() {
    return start == end;
  }

  /** Whether the field opens with a quote that is not closed as it should be. */
  boolean hasStrayQuote() {
    return strayQuote;
  }

  boolean isQuoted() {
    return quoted;
  }

  String text() {
    String text = new String(buffer, base + start, end - start);
    if (!quoted || text.indexOf('"') < 0) {
      return text;
    }
    text = text.replace("\"\"", "\"");
    boolean formula = text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
    return formula ? text.substring(2, text.length() - 1) : text;
  }

  /** The current record as the file spells it, up to the current field. */
  String record() {
    return new String(buffer, base, next);
  }

  private int endOfPlainField(int from) {
    char first = delimiter.charAt(0);
    for (int at = from; ; at++) {
      int index = base + at;
      while (index < filled && buffer[index] > '\r' && buffer[index] != first) {
        index++;
      }
      at = index - base;
      if (endsField(at)) {
        return at;
      }
    }
  }

  private int closingQuote(int from) {
    for (int at = from; charAt(at) != END; at++) {
      if (charAt(at) == '"' && charAt(++at) != '"') {
        return at - 1;
      }
    }
    return END;
  }

  private int skipSpaces(int from) {
    int at = from;
    while (charAt(at) == ' ' && !endsField(at)) {
      at++;
    }
    return at;
  }

  private boolean endsField(int at) {
    int matched = 0;
    while (matched < delimiter.length() && charAt(at + matched) == delimiter.charAt(matched)) {
      matched++;
    }
    return matched == delimiter.length() || charAt(at) == END || isLineEnd(charAt(at));
  }

  private static boolean isLineEnd(int character) {
    return character == '\n' || character == '\r';
  }

  private int charAt(int at) {
    return base + at < filled || load(at) ? buffer[base + at] : END;
  }

  private boolean load(int at) {
    while (base + at >= filled) {
      if (filled == buffer.length) {
        filled -= base;
        limit.check(filled, place);
        char[] roomy = filled > buffer.length / 2 ? new char[2 * buffer.length] : buffer;
        System.arraycopy(buffer, base, roomy, 0, filled);
        buffer = roomy;
        base = 0;
      }
      try {
        int count = input.read(buffer, filled, buffer.length - filled);
        if (count < 0) {
          return false;
        }
        filled += count;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return true;
  }
}
