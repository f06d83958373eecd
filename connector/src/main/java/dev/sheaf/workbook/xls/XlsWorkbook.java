package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.NamedFormula;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.compound.CompoundFile;
import dev.sheaf.workbook.poi.HssfModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A workbook or template of Excel 2 to 2003. A sheet's cells are touched only when it is opened.
 */
public final class XlsWorkbook implements Workbook {
  private final RecordStream stream;
  private final Bof bof;
  private final ReadContext context;
  private final int bandBytes;
  private final HssfModel model;
  private final Globals globals;
  private final Substreams substreams;
  private final @Nullable CompoundFile container;
  private @Nullable XlsSharedStrings strings;
  private @Nullable Map<Integer, CellRange> writtenRanges;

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

  /** Takes a stream of records, and the compound file that it is in, if any. */
  public XlsWorkbook(ByteSource stream, @Nullable CompoundFile container, ReadContext context) {
    this(stream, container, context, RowSorter.BAND_BYTES);
  }

  XlsWorkbook(
      ByteSource bytes, @Nullable CompoundFile container, ReadContext context, int bandBytes) {
    this.container = container;
    this.context = context;
    this.bandBytes = bandBytes;
    model = new HssfModel(bytes, context);
    Place place = context.place();
    Records records = RecordStream.plain(bytes).from(0, place);
    bof =
        Bof.next(records)
            .orElseThrow(() -> place.damaged("the workbook stream does not begin as an xls does"));
    stream = new RecordStream(bytes, Encryption.find(records, context));
    globals = globalsAt(0, new Encoding(bof.version(), context));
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
    Substream substream = substreams.of(sheet);
    Globals own = bof.opensBundle() ? globalsAt(substream.start(), globals.encoding()) : globals;
    Styles styles = own.styles();
    if (strings == null && globals.sharedStringsPosition().isPresent()) {
      long position = globals.sharedStringsPosition().getAsLong();
      strings = new XlsSharedStrings(stream.from(position, context.place()), context);
    }
    SheetContext shared =
        new SheetContext(
            substream.place(),
            own.dateSystem(),
            styles,
            strings == null ? SharedStrings.NONE : strings,
            context.warnings());
    return new XlsCursor(substream, shared, own, context, bandBytes);
  }

  /** For a file that has the mark, the first call costs a pass over its bytes. */
  @Override
  public Optional<CellRange> writtenRange(Sheet sheet) {
    if (writtenRanges == null) {
      writtenRanges =
          Optional.ofNullable(container)
              .flatMap(file -> file.stream(WrittenRanges.STREAM))
              .map(mark -> WrittenRanges.decode(mark, stream.bytes()))
              .orElse(Map.of());
    }
    return Optional.ofNullable(writtenRanges.get(sheet.position()));
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    return Ranges.mergedIn(substreams.of(sheet), context.limits().textBytes());
  }

  @Override
  public List<DefinedName> definedNames() {
    return bof.version() < 5
        ? List.of()
        : new NameRecords(stream.from(0, context.place()), globals.encoding(), sheets(), context)
            .read();
  }

  /** This costs a pass over every worksheet. */
  @Override
  public List<NamedTable> tables() {
    if (bof.version() < 8) {
      return List.of();
    }
    List<NamedTable> tables = new ArrayList<>();
    Budget budget = new Budget(context.limits().textBytes(), context.place());
    for (Sheet sheet : worksheets()) {
      SheetRecords pass = substreams.of(sheet).records();
      Records record = pass.record();
      Texts texts = new Texts(record, globals.encoding(), context);
      while (pass.next()) {
        if (record.id() == RecordIds.FEATURE11 || record.id() == RecordIds.FEATURE12) {
          tables.add(new TableRecord(record, texts, budget).read(sheet, context.warnings()));
        }
      }
    }
    return tables;
  }

  private Globals globalsAt(long position, Encoding encoding) {
    Records records = stream.from(position, context.place());
    Bof opening =
        Bof.next(records)
            .orElseThrow(() -> context.place().damaged("a sheet does not begin as one"));
    return new Globals(records, opening, encoding, context);
  }

  @Override
  public DetailCursor open(Sheet sheet, Set<Detail> wanted) {
    return model.open(sheet, DetailRecords.among(wanted, substreams.of(sheet)), () -> open(sheet));
  }

  @Override
  public boolean hasSmallGrid() {
    return true;
  }

  @Override
  public List<NamedFormula> namedFormulas() {
    return model.namedFormulas(sheets());
  }

  /** The workbook's own records, shared strings among them, end where the first sheet begins. */
  @Override
  public long sharedBytes() {
    return globals.tabs().stream().mapToLong(Globals.Tab::position).min().orElse(0);
  }

  @Override
  public void close() {
    if (strings != null) {
      strings.close();
    }
  }
}
