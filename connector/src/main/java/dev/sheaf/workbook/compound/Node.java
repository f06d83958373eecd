package dev.sheaf.workbook.compound;

import dev.sheaf.workbook.ByteSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream or a storage of a compound file that is to be written.
 *
 * @param content null for a storage
 */
public record Node(String name, @Nullable ByteSource content, List<Node> children) {
  public static Node stream(String name, ByteSource content) {
    return new Node(name, content, List.of());
  }

  public static Node storage(String name, List<Node> children) {
    return new Node(name, null, children);
  }
}
