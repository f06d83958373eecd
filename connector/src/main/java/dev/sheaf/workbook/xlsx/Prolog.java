package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Scans a part from its first byte to the start tag of the element that holds the items. */
final class Prolog implements PartWindow.Scanner {
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final byte[] DECLARATION = Tag.ascii("<?xml ");
  private static final byte[] OFFICE_INSTRUCTION = Tag.ascii("<?mso-");
  private static final byte[] INSTRUCTION_END = Tag.ascii("?>");
  private static final byte[] COMMENT = Tag.ascii("<!--");
  private static final byte[] COMMENT_END = Tag.ascii("-->");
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
      int next = Tag.skipSpace(bytes, at);
      if (Tag.startsWith(bytes, next, COMMENT)) {
        at = skipPast(bytes, next + COMMENT.length, COMMENT_END);
        continue;
      } else if (Tag.startsWith(bytes, next, OFFICE_INSTRUCTION)) {
        at = skipPast(bytes, next, INSTRUCTION_END);
        continue;
      }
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
    int end = skipPast(bytes, start, INSTRUCTION_END);
    return end == REFUSED
            || OTHER_ENCODING.matcher(new String(bytes, start, end - start, ISO_8859_1)).find()
        ? REFUSED
        : end;
  }

  /** What is skipped here, StAX checks later: it is given the prolog again. */
  private static int skipPast(byte[] bytes, int start, byte[] end) {
    for (int at = start; bytes[at] != 0; at++) {
      if (Tag.startsWith(bytes, at, end)) {
        return at + end.length;
      }
    }
    return REFUSED;
  }

  /** The container's prefix with its colon. Items are expected to share it. */
  String prefix() {
    return prefix;
  }

  boolean isContainerEmpty() {
    return containerEmpty;
  }
}
