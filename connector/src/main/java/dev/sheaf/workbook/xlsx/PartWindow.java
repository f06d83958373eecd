package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.zip.EntryStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fast lane's window on a part. It finds the element that holds the items (rows or shared
 * strings), offers them to a scanner one at a time, and can at any item hand what is left to StAX.
 *
 * <p>Zeros follow the data in the buffer. No scanner accepts a zero, so none checks for the end: an
 * item cut by the window is refused like any odd one, and offered again after more has been read.
 */
final class PartWindow {
  /** A scanner's answer for what it does not take. */
  static final int REFUSED = -1;

  /** No scanner looks further ahead than this without having checked a byte. */
  private static final int PADDING = 32;

  private static final int LARGEST_WINDOW = 1 << 22;

  /** Below this depth limit, only StAX counts exactly enough. */
  private static final int SCANNED_DEPTH = 16;

  /** Reads one item. It must leave no trace of an item that it refuses. */
  interface Scanner {
    /** Returns the position after the item, or {@link #REFUSED}. */
    int scan(byte[] bytes, int start);
  }

  private final EntryStream stream;
  private final Lanes lanes;
  private final Prolog prolog;
  private final int largestWindow;
  private byte[] bytes;
  private int position;
  private int limit;
  private boolean started;
  private byte @Nullable [] prologBytes;

  PartWindow(EntryStream stream, Lanes lanes, Limits limits, String container, int containerDepth) {
    this.stream = stream;
    this.lanes = lanes;
    prolog = new Prolog(container, containerDepth, SCANNED_DEPTH);
    // An item that fits the window is within the limit, so scanners need not count.
    largestWindow =
        limits.depth().most() < SCANNED_DEPTH
            ? 0
            : (int) Math.min(LARGEST_WINDOW, limits.textBytes().most());
    bytes = new byte[Math.min(largestWindow, lanes.bufferBytes()) + PADDING];
  }

  /** The prefix of the items' names, with its colon. The first call reads up to the first item. */
  String prefix() {
    if (!started) {
      started = true;
      if (offer(prolog)) {
        prologBytes = Arrays.copyOf(bytes, position);
      }
    }
    return prolog.prefix();
  }

  /**
   * Offers the next item to a scanner made for the {@link #prefix}. False at the end of the items,
   * or if the scanner refuses.
   */
  boolean take(Scanner scanner) {
    if (prologBytes == null) {
      return handOver();
    }
    return !prolog.isContainerEmpty() && (offer(scanner) || (!atEndTag() && handOver()));
  }

  private boolean handOver() {
    lanes.onHandOver().run();
    return false;
  }

  private boolean offer(Scanner scanner) {
    do {
      int end = scanner.scan(bytes, position);
      if (end != REFUSED) {
        position = end;
        return true;
      }
    } while (!atEndTag() && readMore());
    return false;
  }

  private boolean atEndTag() {
    int at = Tag.skipSpace(bytes, position);
    return bytes[at] == '<' && bytes[at + 1] == '/';
  }

  private boolean readMore() {
    int capacity = bytes.length - PADDING;
    if (position > 0) {
      System.arraycopy(bytes, position, bytes, 0, limit - position);
      limit -= position;
      position = 0;
    } else if (limit == capacity) {
      capacity = Math.min(largestWindow, capacity * 2);
      bytes = Arrays.copyOf(bytes, capacity + PADDING);
    }
    int before = limit;
    int count = 0;
    while (limit < capacity && count >= 0) {
      count = stream.read(bytes, limit, capacity - limit);
      limit += Math.max(0, count);
    }
    Arrays.fill(bytes, limit, limit + PADDING, (byte) 0);
    return limit > before;
  }

  /** The part without the items that were taken: still a whole XML document. */
  InputStream rest() {
    InputStream start = new ByteArrayInputStream(prologBytes == null ? new byte[0] : prologBytes);
    InputStream buffered = new ByteArrayInputStream(bytes, position, limit - position);
    InputStream unread =
        new FilterInputStream(stream) {
          @Override
          public void close() {
            // A sequence closes each stream that it finishes, but this one is its opener's to
            // close.
          }
        };
    return new SequenceInputStream(Collections.enumeration(List.of(start, buffered, unread)));
  }
}
