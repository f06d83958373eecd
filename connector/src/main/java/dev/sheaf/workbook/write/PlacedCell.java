package dev.sheaf.workbook.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A cell that says itself where it belongs. What it lacks is empty text. */
public record PlacedCell(
    String value, String comment, String formula, String address, String sheet) {
  public static final int FIELDS = 5;

  public static PlacedCell of(List<String> fields) {
    return new PlacedCell(
        fields.get(0), fields.get(1), fields.get(2), fields.get(3), fields.get(4));
  }

  /** Whether this only stands for a missing cell among those that were read. */
  public boolean isGap() {
    return value.isEmpty() && comment.isEmpty() && formula.isEmpty() && address.isEmpty();
  }

  private List<String> fields() {
    return List.of(value, comment, formula, address, sheet);
  }

  /** At least the bytes that {@link #writeTo} takes. */
  int storedSize() {
    return fields().stream().mapToInt(field -> Integer.BYTES + 3 * field.length()).sum();
  }

  void writeTo(ByteBuffer out) {
    for (String field : fields()) {
      byte[] bytes = field.getBytes(UTF_8);
      out.putInt(bytes.length).put(bytes);
    }
  }

  static PlacedCell readFrom(ByteBuffer in) {
    List<String> fields = new ArrayList<>();
    while (fields.size() < FIELDS) {
      byte[] bytes = new byte[in.getInt()];
      in.get(bytes);
      fields.add(new String(bytes, UTF_8));
    }
    return of(fields);
  }
}
