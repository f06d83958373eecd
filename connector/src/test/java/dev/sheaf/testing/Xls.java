package dev.sheaf.testing;

import static dev.sheaf.testing.Biff.i32;
import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.text;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds an Excel 97-2003 workbook without POI, for tests of the shipped jar. */
public final class Xls {
  private static final int MOST_RECORD_BYTES = 8224;
  private static final int FIRST_CUSTOM_FORMAT = 164;

  /** The first 15 styles are Excel's own, and the next is that of a plain cell. */
  private static final int PLAIN = 15;

  private final List<Biff.Tab> tabs = new ArrayList<>();
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final List<String> formats = new ArrayList<>();

  /** A workbook with one sheet, {@code Sheet1}. */
  public static Xls of(Object[]... rows) {
    return new Xls().sheet("Sheet1", rows);
  }

  /**
   * Takes rows from {@link Xlsx#row}. Cells may be null, strings, numbers, booleans, local dates
   * and date-times, or {@link Xlsx.Formatted}.
   */
  public Xls sheet(String name, Object[]... rows) {
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    int width = Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0);
    records.writeBytes(record(0x200, i32(0, rows.length), u16(0, width, 0)));
    forEachCell(rows, (row, column, value) -> records.writeBytes(cell(row, column, value)));
    byte[] window = record(0x23E, u16(0xB6, 0, 0, 64, 0, 0, 0, 0, 0));
    tabs.add(Biff.worksheet(name, records.toByteArray(), window));
    return this;
  }

  public byte[] bytes() {
    byte[] stream = records(u8());
    return Compound.of("Workbook", stream, stream.length < 6_000_000 ? 512 : 4096);
  }

  /** The stream of records, with further ones at the start of the globals. */
  byte[] records(byte[] globals) {
    return Biff.workbook(
        Biff.join(globals, settings()), sharedStrings(), tabs.toArray(Biff.Tab[]::new));
  }

  /** Writes the workbook, making any missing folders, and returns its path as Spark takes it. */
  public String save(Path file) {
    return Xlsx.save(file, bytes());
  }

  private byte[] cell(int row, int column, Object value) {
    if (value instanceof String text) {
      int index = strings.computeIfAbsent(text, unused -> strings.size());
      return record(0xFD, u16(row, column, PLAIN), i32(index));
    } else if (value instanceof Boolean flag) {
      return record(0x205, u16(row, column, PLAIN), u8(flag ? 1 : 0, 0));

    } else if (value instanceof Xlsx.Formatted number) {
      if (!formats.contains(number.code())) {
        formats.add(number.code());
      }
      return Biff.number(row, column, PLAIN + 1 + formats.indexOf(number.code()), number.value());
    }
    return Biff.number(row, column, PLAIN, ((Number) value).doubleValue());
  }

  /** The code page, the window, the date system, a font, the formats and the styles. */
  private byte[] settings() {
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    records.writeBytes(record(0x42, u16(1200)));
    records.writeBytes(record(0x3D, u16(0, 0, 16000, 9000, 0x38, 0, 0, 1, 600)));
    records.writeBytes(record(0x22, u16(0)));
    records.writeBytes(record(0x31, u16(200, 0, 0x7FFF, 400, 0, 0, 0), u8(5), Biff.wide("Arial")));
    for (int i = 0; i < formats.size(); i++) {
      records.writeBytes(record(0x41E, u16(FIRST_CUSTOM_FORMAT + i), text(formats.get(i))));
    }
    for (int style = 0; style <= PLAIN + formats.size(); style++) {
      int format = style <= PLAIN ? 0 : FIRST_CUSTOM_FORMAT + style - PLAIN - 1;
      records.writeBytes(
          record(
              0xE0, u16(0, format, style < PLAIN ? 0xFFF5 : 1, 0x20, 0x400, 0, 0, 0, 0, 0x20C0)));
    }
    return records.toByteArray();
  }

  private byte[] sharedStrings() {
    List<ByteArrayOutputStream> bodies = new ArrayList<>(List.of(new ByteArrayOutputStream()));
    bodies.get(0).writeBytes(i32(strings.size(), strings.size()));
    for (String text : strings.keySet()) {
      int start = 0;
      do {
        int end = Math.min(text.length(), start + 4000);
        byte[] piece =
            Biff.join(
                start == 0 ? u16(text.length()) : u8(), Biff.wide(text.substring(start, end)));
        if (start > 0 || bodies.get(bodies.size() - 1).size() + piece.length > MOST_RECORD_BYTES) {
          bodies.add(new ByteArrayOutputStream());
        }
        bodies.get(bodies.size() - 1).writeBytes(piece);
        start = end;
      } while (start < text.length());
    }
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    for (ByteArrayOutputStream body : bodies) {
      records.writeBytes(record(records.size() == 0 ? 0xFC : 0x3C, body.toByteArray()));
    }
    return records.toByteArray();
  }

  interface CellAction {
    void accept(int row, int column, Object value);
  }

  /** Hands over the cells that are not null, with dates as formatted numbers. */
  static void forEachCell(Object[][] rows, CellAction action) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        Object value = rows[row][column];
        if (value instanceof LocalDate date) {
          action.accept(
              row, column, new Xlsx.Formatted(Xlsx.serial(date.atStartOfDay()), "yyyy-mm-dd"));
        } else if (value instanceof LocalDateTime moment) {
          action.accept(
              row, column, new Xlsx.Formatted(Xlsx.serial(moment), "yyyy-mm-dd hh:mm:ss"));
        } else if (value != null) {
          action.accept(row, column, value);
        }
      }
    }
  }
}
