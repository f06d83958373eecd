package dev.sheaf.workbook.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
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

  void writeTo(DataOutputStream out) throws IOException {
    for (String field : List.of(value, comment, formula, address, sheet)) {
      byte[] bytes = field.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  static PlacedCell readFrom(DataInputStream in) throws IOException {
    List<String> fields = new ArrayList<>();
    while (fields.size() < FIELDS) {
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      fields.add(new String(bytes, UTF_8));
    }
    return of(fields);
  }
}
