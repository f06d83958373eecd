package dev.sheaf.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Input workbooks, written by another library than Sheaf. */
final class Orders {
  private Orders() {}

  /** Each sheet has the columns {@code Id} and {@code Unit Price}, and the same run of ids. */
  static byte[] workbook(int firstId, int rows, String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Random prices = new Random(firstId);
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      for (String name : sheets) {
        try (Worksheet sheet = book.newWorksheet(name)) {
          sheet.value(0, 0, "Id");
          sheet.value(0, 1, "Unit Price");
          for (int row = 0; row < rows; row++) {
            sheet.value(row + 1, 0, firstId + row);
            sheet.value(row + 1, 1, prices.nextDouble());
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
