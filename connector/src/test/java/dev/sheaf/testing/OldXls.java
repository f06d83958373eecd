package dev.sheaf.testing;

import static dev.sheaf.testing.Biff.eof;
import static dev.sheaf.testing.Biff.f64;
import static dev.sheaf.testing.Biff.i32;
import static dev.sheaf.testing.Biff.join;
import static dev.sheaf.testing.Biff.record;
import static dev.sheaf.testing.Biff.u16;
import static dev.sheaf.testing.Biff.u8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the files of Excel 2 to 95 without POI. */
public final class OldXls {
  /** Styles before this are Excel's own. */
  private static final int PLAIN = 15;

  private final int version;
  private final Map<String, byte[]> sheets = new LinkedHashMap<>();
  private final List<String> formats = new ArrayList<>(List.of("General"));
  private byte[] codePage = record(0x42, u16(1252));
  private Charset charset = Charset.forName("windows-1252");

  /** Takes the BIFF version, 2 to 5. Only 4 and 5 hold several sheets. */
  public OldXls(int version) {
    this.version = version;
  }

  /** A file with one sheet, {@code Sheet1}. */
  public static OldXls of(int version, Object[]... rows) {
    return new OldXls(version).sheet("Sheet1", rows);
  }

  /** Sets the encoding of the sheets that follow. Code page 0 is not stated in the file. */
  public OldXls encoding(int number, String charsetName) {
    codePage = number == 0 ? u8() : record(0x42, u16(number));
    charset = Charset.forName(charsetName);
    return this;
  }

  /** Takes the same rows as {@link Xls#sheet}. */
  public OldXls sheet(String name, Object[]... rows) {
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    int width = Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0);
    records.writeBytes(
        version == 2
            ? record(0, u16(0, rows.length, 0, width))
            : record(0x200, u16(0, rows.length, 0, width, 0)));
    Xls.forEachCell(rows, (row, column, value) -> records.writeBytes(cell(row, column, value)));
    sheets.put(name, records.toByteArray());
    return this;
  }

  /** The file: a compound one for Excel 5, and the bare records before that. */
  public byte[] bytes() {
    return version == 5 ? Compound.of("Book", records(), 512) : records();
  }

  /** Writes the workbook, making any missing folders, and returns its path as Spark takes it. */
  public String save(Path file) {
    return Xlsx.save(file, bytes());
  }

  /** The stream of records, with further ones for the globals of Excel 5. */
  public byte[] records(byte[]... globals) {
    if (version == 5) {
      int start = globals(0, globals).length;
      return join(
          globals(start, globals),
          join(sheets.values().stream().map(this::substream).toArray(byte[][]::new)));
    }
    if (sheets.size() == 1) {
      return substream(sheets.values().iterator().next());
    }
    ByteArrayOutputStream bundle = new ByteArrayOutputStream();
    sheets.keySet().forEach(name -> bundle.writeBytes(record(0x85, shortText(name))));
    sheets.forEach(
        (name, cells) ->
            bundle.writeBytes(
                join(
                    record(0x8F, i32(substream(cells).length), shortText(name)),
                    substream(cells))));
    return join(opening(0x100), codePage, bundle.toByteArray(), eof());
  }

  private byte[] globals(int firstPosition, byte[][] further) {
    ByteArrayOutputStream list = new ByteArrayOutputStream();
    int position = firstPosition;
    for (Map.Entry<String, byte[]> sheet : sheets.entrySet()) {
      list.writeBytes(record(0x85, i32(position), u16(0), shortText(sheet.getKey())));
      position += substream(sheet.getValue()).length;
    }
    return join(opening(Biff.GLOBALS), join(further), settings(), list.toByteArray(), eof());
  }

  private byte[] substream(byte[] cells) {
    return join(opening(Biff.WORKSHEET), version == 5 ? u8() : settings(), cells, eof());
  }

  private byte[] opening(int type) {
    return switch (version) {
      case 2 -> record(0x009, u16(2, type));
      case 3 -> record(0x209, u16(0, type, 0));
      case 4 -> record(0x409, u16(0, type, 0));
      default -> record(0x809, u16(0x500, type, 0x096C, 1993));
    };
  }

  private byte[] settings() {
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    records.writeBytes(codePage);
    for (int i = 0; i < formats.size(); i++) {
      byte[] code = shortText(formats.get(i));
      records.writeBytes(
          version < 4
              ? record(0x1E, code)
              : record(0x41E, u16(version == 5 ? formatId(i) : 0), code));
    }
    for (int style = 0; style < PLAIN + formats.size(); style++) {
      int format = formatId(Math.max(0, style - PLAIN));
      records.writeBytes(
          switch (version) {
            case 2 -> record(0x43, u8(0, 0, format, 0));
            case 3 -> record(0x243, u8(0, format, 1, 4), i32(0, 0));
            case 4 -> record(0x443, u8(0, format, 1, 0, 0x20, 4), u16(0, 0, 0));
            default -> record(0xE0, u16(0, format, style < PLAIN ? 0xFFF5 : 1, 0x420), i32(0, 0));
          });
    }
    return records.toByteArray();
  }

  private int formatId(int index) {
    return version == 5 && index > 0 ? 163 + index : index;
  }

  private byte[] cell(int row, int column, Object value) {
    if (value instanceof String text) {
      byte[] bytes = text.getBytes(charset);
      return cell(
          4, row, column, 0, version == 2 ? shortText(text) : join(u16(bytes.length), bytes));
    } else if (value instanceof Boolean flag) {
      return cell(5, row, column, 0, u8(flag ? 1 : 0, 0));
    } else if (value instanceof Xlsx.Formatted number) {
      if (!formats.contains(number.code())) {
        formats.add(number.code());
      }
      return cell(3, row, column, formats.indexOf(number.code()), f64(number.value()));
    }
    return cell(3, row, column, 0, f64(((Number) value).doubleValue()));
  }

  private byte[] cell(int biff2Id, int row, int column, int format, byte[] value) {
    return version == 2
        ? record(biff2Id, u16(row, column), u8(PLAIN + format, format, 0), value)
        : record(0x200 + biff2Id, u16(row, column, PLAIN + format), value);
  }

  private byte[] shortText(String text) {
    byte[] bytes = text.getBytes(charset);
    return join(u8(bytes.length), bytes);
  }
}
