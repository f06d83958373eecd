package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.compound.CompoundFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An Excel 97-2003 workbook or template. A sheet's cells are touched only when it is opened. */
public final class XlsWorkbook implements Workbook {
  private final ByteSource stream;
  private final ReadContext context;
  private final int bandBytes;
  private final Globals globals;
  private final Substreams substreams;
  private @Nullable Styles styles;
  private @Nullable XlsSharedStrings strings;

  /** The workbook's records in a compound file. Where both are there, Book is the older format. */
  public static Optional<ByteSource> streamOf(CompoundFile file) {
    return file.stream("Workbook").or(() -> file.stream("Book"));
  }

  /** Whether a file's first bytes, four or more, are records with no compound file around them. */
  public static boolean begins(byte[] start) {
    return start.length >= 4
        && RecordIds.isBof((start[0] & 0xFF) | start[1] << 8)
        && start[2] >= 4
        && start[2] <= 20
        && start[3] == 0;
  }

  /** Takes a stream of records. */
  public XlsWorkbook(ByteSource stream, ReadContext context) {
    this(stream, context, RowSorter.BAND_BYTES);
  }

  XlsWorkbook(ByteSource stream, ReadContext context, int bandBytes) {
    this.stream = stream;
    this.context = context;
    this.bandBytes = bandBytes;
    Place place = context.place();
    Records records = new Records(stream, 0, place);
    Bof bof =
        Bof.next(records)
            .orElseThrow(() -> place.damaged("the workbook stream does not begin as an xls does"));
    if (bof.version() < 8) {
      throw place.failure(
          "this xls has the format of Excel "
              + (bof.version() == 5 ? "5 or 95" : String.valueOf(bof.version()))
              + ", which cannot be read. Save it as xlsx or as Excel 97-2003.");
    }
    globals = new Globals(records, bof, context);
    substreams = new Substreams(stream, globals.tabs(), place);
  }

  @Override
  public List<Sheet> sheets() {
    return substreams.sheets();
  }

  @Override
  public DateSystem dateSystem() {
    return globals.dateSystem();
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    if (styles == null) {
      styles = globals.readStyles();
    }
    if (strings == null && globals.sharedStringsPosition().isPresent()) {
      long position = globals.sharedStringsPosition().getAsLong();
      strings = new XlsSharedStrings(new Records(stream, position, context.place()), context);
    }
    Substream substream = substreams.of(sheet);
    SheetContext shared =
        new SheetContext(
            substream.place(),
            dateSystem(),
            styles,
            strings == null ? SharedStrings.NONE : strings,
            context.warnings());
    return new XlsCursor(substream, shared, context, bandBytes);
  }

  @Override
  public void close() {
    if (strings != null) {
      strings.close();
    }
  }
}
