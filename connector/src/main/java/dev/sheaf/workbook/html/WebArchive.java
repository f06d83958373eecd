package dev.sheaf.workbook.html;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SequentialBytes;
import dev.sheaf.workbook.spill.Spool;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Unwraps a MIME message, Excel's "single file web page", into one page of HTML. */
public final class WebArchive {
  private static final String LEAD = "(?:\\xEF\\xBB\\xBF)?\\s*+";
  private static final Pattern FIRST_HEADER = Pattern.compile(LEAD + "[\\w-]*+(?::|$)");
  private static final Pattern MIME_HEADER =
      Pattern.compile(
          LEAD
              + "(?:[\\w-]++:.*+\\n"
              + "(?:[ \\t].*+\\n"
              + ")*+){0,40}?(?:MIME-Version:|Content-Type: *+multipart/)",
          Pattern.CASE_INSENSITIVE | Pattern.UNIX_LINES);
  private static final Pattern BOUNDARY =
      Pattern.compile("boundary\\s*+=\\s*+(?:\"([^\"]++)\"|([^\\s;]++))", Pattern.CASE_INSENSITIVE);
  private static final Pattern CHARSET = Pattern.compile("charset=\"?([\\w.:-]++)");
  private static final Pattern ESCAPE = Pattern.compile("=(\\p{XDigit}{2})");
  private static final int STEP = 1 << 16;

  private final SequentialBytes input;
  private final Spool page;
  private final ReadContext context;
  private final List<String> boundaries = new ArrayList<>();

  /** Here and below a character stands for one byte. */
  private final StringBuilder output = new StringBuilder();

  private boolean closed;
  private boolean hasPage;

  private WebArchive(ByteSource source, Spool page, ReadContext context) {
    input = new SequentialBytes(source, 0);
    this.page = page;
    this.context = context;
  }

  /** Whether a file is a MIME message. Its first few bytes spare most files a longer look. */
  public static boolean begins(String start, ByteSource file) {
    return FIRST_HEADER.matcher(start).lookingAt()
        && MIME_HEADER
            .matcher(new String(file.read(0, STEP), StandardCharsets.ISO_8859_1))
            .lookingAt();
  }

  /** Appends the message's pages and style sheets, as their bytes are, to a spool. */
  public static void unwrap(ByteSource source, Spool page, ReadContext context) {
    WebArchive archive = new WebArchive(source, page, context);
    // Once a body has begun, the parser passes over the frames that tie the sheets together.
    archive.write("<body></body>");
    boolean more = true;
    while (more) {
      more = archive.copyPart();
    }
    if (!archive.boundaries.isEmpty() && !archive.closed) {
      throw context.place().damaged("the MIME message lacks its last boundary, so it is cut off");
    }
    if (!archive.hasPage) {
      throw context
          .place()
          .foreign(
              "a MIME message with no HTML, such as an email", "Save its attachment and read that");
    }
    archive.flush();
  }

  /** Returns whether another part follows. */
  private boolean copyPart() {
    String spelt = headers();
    Matcher boundary = BOUNDARY.matcher(spelt);
    if (boundary.find()) {
      boundaries.add("--" + boundary.group(boundary.start(1) >= 0 ? 1 : 2));
      context.limits().depth().check(boundaries.size(), context.place());
    }
    String headers = spelt.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
    boolean isCss = headers.contains("content-type:text/css");
    boolean isPage =
        headers.contains("content-type:text/html") && !headers.contains("/tabstrip.htm");
    Matcher charset = CHARSET.matcher(headers);
    if (isPage && charset.find()) {
      write("<meta charset=\"" + charset.group(1) + "\">");
    }
    hasPage |= isPage;
    boolean isBase64 = headers.contains("transfer-encoding:base64");
    boolean isPrintable = headers.contains("transfer-encoding:quoted-printable");
    write(isCss ? "<style>" : "");
    String line = readLine();
    for (; line != null && !isBoundary(line); line = readLine()) {
      if (isPage || isCss) {
        write(isBase64 ? base64(line) : isPrintable ? quotedPrintable(line) : line + "\n");
      }
    }
    write(isCss ? "</style>" : "");
    closed = line != null && line.strip().equals(boundaries.get(0) + "--");
    return line != null && !closed;
  }

  private String headers() {
    StringBuilder headers = new StringBuilder();
    for (String line = readLine(); line != null; line = readLine()) {
      if (line.isBlank() && (!headers.isEmpty() || !boundaries.isEmpty())) {
        break;
      }
      context.limits().textBytes().check(headers.append(line.strip()).length(), context.place());
      headers.append(headers.isEmpty() ? "" : "\n");
    }
    return headers.toString();
  }

  /** The end of an inner message is passed over: what follows it belongs to no part. */
  private boolean isBoundary(String line) {
    return line.startsWith("--")
        && !boundaries.isEmpty()
        && (boundaries.contains(line.strip()) || line.strip().equals(boundaries.get(0) + "--"));
  }

  private String base64(String line) {
    try {
      return line.startsWith("--")
          ? ""
          : new String(Base64.getMimeDecoder().decode(line), StandardCharsets.ISO_8859_1);
    } catch (IllegalArgumentException e) {
      throw context.place().damaged("the base64 text of the MIME message is garbled", e);
    }
  }

  private static String quotedPrintable(String line) {
    String text = line.stripTrailing();
    return ESCAPE
        .matcher(text.endsWith("=") ? text.substring(0, text.length() - 1) : text + "\n")
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private @Nullable String readLine() {
    StringBuilder line = new StringBuilder();
    for (int next = input.read(); next != '\n'; next = input.read()) {
      if (next < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      context.limits().textBytes().check(line.append((char) next).length(), context.place());
    }
    return line.toString();
  }

  private void write(String bytes) {
    if (output.append(bytes).length() >= STEP) {
      flush();
    }
  }

  private void flush() {
    page.append(output.toString().getBytes(StandardCharsets.ISO_8859_1), output.length());
    output.setLength(0);
  }
}
