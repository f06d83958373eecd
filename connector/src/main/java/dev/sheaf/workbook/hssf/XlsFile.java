package dev.sheaf.workbook.hssf;

import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SequentialBytes;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.crypt.Passwords;
import dev.sheaf.workbook.poi.HssfModel;
import dev.sheaf.workbook.poi.PoiLocale;
import dev.sheaf.workbook.poi.PoiPassword;
import dev.sheaf.workbook.xls.WrittenRanges;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.model.WorkbookRecordList;
import org.apache.poi.hssf.record.CountryRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.WriteProtectRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.HashAlgorithm;
import org.apache.poi.poifs.crypt.cryptoapi.CryptoAPIEncryptionInfoBuilder;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.Entry;
import org.apache.poi.poifs.filesystem.EntryUtils;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;

/** A workbook in POI's model, with the streams that stood beside it and its password. */
final class XlsFile {
  /** POI's default is 40. */
  private static final int KEY_BITS = 128;

  /** The first of the built-in formats that Excel spells out in every file. */
  private static final int FIRST_DEFINED_FORMAT = 5;

  /**
   * Pivot caches and tracked changes are encrypted with the workbook's key, but POI only copies
   * them.
   */
  private static final List<String> UNDER_THE_SAME_KEY = List.of("_SX_DB_CUR", "Revision Log");

  private final HSSFWorkbook book;
  private final Place place;
  private final long mostHeap;
  private final SSTRecord texts;
  private long heap;
  private @Nullable String password;

  /**
   * Whether the properties can be copied as they are stored. POI cannot write all that it reads.
   */
  private boolean keepsProperties;

  private XlsFile(HSSFWorkbook book, @Nullable String password, ReadContext context) {
    this.book = book;
    this.password = password;
    place = context.place();
    mostHeap = Limits.workbookMemory(context.options()).most();
    texts = (SSTRecord) book.getInternalWorkbook().findFirstRecordBySid(SSTRecord.sid);
    keepsProperties = password == null;
  }

  static XlsFile empty(ReadContext context) {
    HSSFWorkbook book = PoiLocale.fixedFor(HSSFWorkbook::new);
    // POI would put in the name of the account that the JVM runs under.
    book.getInternalWorkbook().getWriteAccess().setUsername("Sheaf");
    // POI would look for them later, and log a warning that there are none.
    book.readProperties(false);
    return new XlsFile(book, null, context);
  }

  /** Loads a compound file in which Sheaf's own reader found that many tabs. */
  static XlsFile load(ByteSource file, int tabs, ReadContext context) {
    Place place = context.place();
    HssfModel.checkMemory(file, context);
    XlsFile loaded;
    try {
      DirectoryNode root = new POIFSFileSystem(new SequentialBytes(file, 0)).getRoot();
      loaded =
          Passwords.unlock(
              context,
              password -> PoiPassword.lentTo(password, () -> parse(root, password, context)));
    } catch (UncheckedIOException | SheafException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw notEditable(
          place,
          e instanceof OldExcelFormatException ? "it is older than Excel 97" : e.toString(),
          e);
    }
    if (loaded.book.getNumberOfSheets() != tabs) {
      throw notEditable(place, "it has a kind of sheet that would be lost", null);
    }
    if (context.options().has(WriteOptions.TEMPLATE_PASSWORD)) {
      loaded.forgetPassword();
    }
    loaded.heap = file.length() * HssfModel.HEAP_PER_STREAM_BYTE;
    return loaded;
  }

  private void forgetPassword() {
    if (password != null
        && UNDER_THE_SAME_KEY.stream().anyMatch(book.getDirectory()::hasEntryCaseInsensitive)) {
      throw place.failure(
          "an xls template with pivot tables or tracked changes must keep its password. Give it as"
              + " workbookPassword, not templatePassword.");
    }
    password = null;
  }

  private static Optional<XlsFile> parse(DirectoryNode root, String password, ReadContext context) {
    try {
      HSSFWorkbook book = new HSSFWorkbook(root, true);
      // They may be encrypted, and the key is about to change.
      book.readProperties(false);
      addAnchors(book.getInternalWorkbook());
      // This fails now, not amid the write, if the fonts are scattered among other records.
      IntStream.range(0, book.getNumberOfFonts())
          .forEach(book.getInternalWorkbook()::getFontRecordAt);
      return Optional.of(
          new XlsFile(book, book.getEncryptionInfo() == null ? null : password, context));
    } catch (EncryptedDocumentException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw notEditable(context.place(), e.toString(), e);
    }
  }

  /**
   * POI puts new records next to these kinds, and outside the workbook if a producer left them out.
   */
  private static void addAnchors(InternalWorkbook globals) {
    WorkbookRecordList records = globals.getWorkbookRecordList();
    if (globals.findFirstRecordBySid(CountryRecord.sid) == null) {
      CountryRecord country = new CountryRecord();
      country.setDefaultCountry((short) 1);
      country.setCurrentCountry((short) 1);
      records.add(records.getBspos() + 1, country);
    }
    if (globals.findFirstRecordBySid(SSTRecord.sid) == null) {
      globals.insertSST();
    }
    if (globals.getFormats().isEmpty()) {
      FormatRecord format =
          new FormatRecord(
              FIRST_DEFINED_FORMAT, BuiltinFormats.getBuiltinFormat(FIRST_DEFINED_FORMAT));
      globals.getFormats().add(format);
      records.add(records.getFontpos() + 1, format);
    }
  }

  private static SheafException notEditable(Place place, String why, @Nullable Exception cause) {
    return new SheafException(
        place
            + ": the existing workbook or template cannot be added to ("
            + why
            + "). Save it again in Excel, as an Excel 97-2003 workbook or as xlsx.",
        cause);
  }

  HSSFWorkbook book() {
    return book;
  }

  /** Runs a change in POI's model, which trips over some workbooks only then. */
  void edit(Runnable change) {
    var unused =
        edit(
            () -> {
              change.run();
              return this;
            });
  }

  <T> T edit(Supplier<T> change) {
    try {
      return change.get();
    } catch (UncheckedIOException | SheafException e) {
      throw e;
    } catch (RuntimeException e) {
      throw book.getDirectory() == null ? e : notEditable(place, e.toString(), e);
    }
  }

  /** Counts heap that the model has taken, and fails before there is none. */
  void spend(long bytes, Place sheet) {
    heap += bytes;
    if (heap > mostHeap) {
      throw sheet.failure(
          "an xls is built in memory, and this one would take more than "
              + mostHeap
              + " bytes of heap. Write an xlsx, or a folder with maxRecordsPerFile, or raise the"
              + " option maxWorkbookMemory.");
    }
  }

  int distinctTexts() {
    return texts.getNumUniqueStrings();
  }

  void setProperty(String name, String value) {
    keepsProperties = false;
    XlsProperties.set(book, name, value);
  }

  /** Encrypts with the password, or else with the one that opened the workbook if there was one. */
  void protect(@Nullable String chosen) {
    String wanted = chosen != null ? chosen : password;
    if (wanted == null) {
      return;
    }
    DirectoryNode root = book.getDirectory();
    if (root != null && UNDER_THE_SAME_KEY.stream().anyMatch(root::hasEntryCaseInsensitive)) {
      if (wanted.equals(password)) {
        return;
      }
      throw place.failure(
          "an xls with pivot tables or tracked changes cannot be given a password. Set the password"
              + " in Excel first, or use xlsx.");
    }
    // A fresh salt each time, or two versions of the file would share one key stream.
    FilePassRecord fresh = new FilePassRecord(EncryptionMode.cryptoAPI);
    new CryptoAPIEncryptionInfoBuilder()
        .initialize(
            fresh.getEncryptionInfo(), CipherAlgorithm.rc4, HashAlgorithm.sha1, KEY_BITS, -1, null);
    InternalWorkbook globals = book.getInternalWorkbook();
    int old = globals.findFirstRecordLocBySid(FilePassRecord.sid);
    if (old >= 0) {
      globals.getWorkbookRecordList().remove(old);
    }
    // It follows the BOF record, and the mark of write protection if there is one.
    int afterMark = globals.findFirstRecordLocBySid(WriteProtectRecord.sid) + 1;
    globals.getWorkbookRecordList().add(afterMark == 2 ? 2 : 1, fresh);
    password = wanted;
    keepsProperties = false;
  }

  void write(Map<Integer, CellRange> writtenRanges, OutputStream out) throws IOException {
    byte[] records = PoiPassword.lentTo(password, book::getBytes);
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      file.createDocument(new ByteArrayInputStream(records), "Workbook");
      if (!keepsProperties) {
        writeProperties(file);
      }
      if (!writtenRanges.isEmpty()) {
        file.createDocument(
            new ByteArrayInputStream(WrittenRanges.encode(writtenRanges, ByteSource.of(records))),
            WrittenRanges.STREAM);
      }
      if (book.getDirectory() != null) {
        copyOtherEntries(book.getDirectory(), file.getRoot());
      }
      file.writeFilesystem(out);
    }
    out.flush();
  }

  private void writeProperties(POIFSFileSystem file) {
    XlsProperties.mendCodePages(book);
    try {
      book.writeProperties(file);
    } catch (IOException e) {
      throw notEditable(place, "its document properties cannot be written again: " + e, e);
    }
  }

  private void copyOtherEntries(DirectoryNode from, DirectoryNode to) throws IOException {
    // Book is a second copy of the cells for Excel 95, which would now be stale.
    Set<String> dropped = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    dropped.addAll(List.of("Book", WrittenRanges.STREAM, "encryption"));
    if (password != null) {
      dropped.add(SummaryInformation.DEFAULT_STREAM_NAME);
    }
    for (Entry entry : from) {
      if (!dropped.contains(entry.getName()) && !to.hasEntryCaseInsensitive(entry.getName())) {
        EntryUtils.copyNodeRecursively(entry, to);
      }
    }
    to.setStorageClsid(from.getStorageClsid());
  }
}
