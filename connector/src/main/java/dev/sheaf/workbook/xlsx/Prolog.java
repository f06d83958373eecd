package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Scans a part from its first byte to the start tag of the element that holds the items. */
final class Prolog implements PartWindow.Scanner {
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final byte[] DECLARATION = Tag.ascii("<?xml ");
  private static final Pattern OTHER_ENCODING =
      Pattern.compile("encoding\\s*=\\s*.(?!(?i)utf-8[\"'])[A-Za-z]");

  private final byte[] container;
  private final int containerDepth;
  private final int mostDepth;
  private final Tag tag = new Tag();
  private String prefix = "";

  private boolean containerEmpty;

  Prolog(String container, int containerDepth, int mostDepth) {
    this.container = Tag.ascii(container);
    this.containerDepth = containerDepth;
    this.mostDepth = mostDepth;
  }

  @Override
  public int scan(byte[] bytes, int start) {
    int at =
        skipDeclaration(
            bytes,
            Tag.startsWith(bytes, start, BYTE_ORDER_MARK) ? start + BYTE_ORDER_MARK.length : start);
    int depth = 0;

    while (at != REFUSED && depth < mostDepth) {
      at = tag.scan(bytes, at);
      if (at == REFUSED) {
        break;
      }
      if (tag.form() == Tag.Form.END) {
        depth--;
      } else if (depth == containerDepth - 1 && tag.is(container)) {
        prefix = tag.prefix();

        containerEmpty = tag.form() == Tag.Form.EMPTY;
        return at;
      } else if (tag.form() == Tag.Form.START) {
        depth++;
      }
    }
    return REFUSED;
  }

  private static int skipDeclaration(byte[] bytes, int start) {
    if (!Tag.startsWith(bytes, start, DECLARATION)) {
      return start;
    }
    int at = start;
    while (bytes[at] != '>') {
      if (bytes[at++] == 0) {
        return REFUSED;
      }
    }
    return OTHER_ENCODING.matcher(new String(bytes, start, at - start, ISO_8859_1)).find()
        ? REFUSED
        : at + 1;
  }

  /** The container's prefix with its colon. Items are expected to share it. */
  String prefix() {
    return prefix;
  }

  boolean isContainerEmpty() {
    return containerEmpty;
  }
}
