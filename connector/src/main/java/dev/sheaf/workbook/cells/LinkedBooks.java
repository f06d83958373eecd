package dev.sheaf.workbook.cells;

import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SequentialBytes;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.compound.CompoundFile;
import dev.sheaf.workbook.zip.ZipArchive;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.model.ExternalLinksTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;

/** The workbooks that written formulas may refer to. */
final class LinkedBooks {
  private static final int HEAP_PER_XML_BYTE = 20;

  /** For a file whose parts cannot be measured before it is decrypted, or that has none. */
  private static final int HEAP_PER_FILE_BYTE = 100;

  private LinkedBooks() {}

  static long heapOfPackage(ByteSource zip, ReadContext context) {
    return HEAP_PER_XML_BYTE
        * new ZipArchive(zip, context).entries().stream().mapToLong(ZipArchive.Entry::size).sum();
  }

  /** By the names that formulas use. They are read from streams, and hold nothing to close. */
  static Map<String, Workbook> load(
      Function<String, ByteSource> files, Budget budget, ReadContext context) {
    Map<String, String> passwords = context.options().family(WriteOptions.LINKED_WORKBOOK_PASSWORD);
    Map<String, Workbook> books = new LinkedHashMap<>();
    context
        .options()
        .family(WriteOptions.LINKED_WORKBOOK)
        .forEach(
            (name, path) -> {
              try (ByteSource file = files.apply(path)) {
                budget.spend(
                    CompoundFile.begins(file.read(0, 8))
                        ? file.length() * HEAP_PER_FILE_BYTE
                        : heapOfPackage(file, context));
                books.put(
                    name,
                    WorkbookFactory.create(new SequentialBytes(file, 0), passwords.get(name)));
              } catch (IOException | IllegalStateException | IllegalArgumentException e) {
                throw new SheafException(
                    path
                        + ": the linked workbook cannot be opened ("
                        + e.getMessage()
                        + "). It must be an xlsx or xls, and if it is encrypted"
                        + " linkedWorkbookPassword."
                        + name
                        + " must be its password.",
                    e);
              }
            });
    return books;
  }

  /** Links a workbook, and returns what stands for it between a stored formula's brackets. */
  static String link(Workbook book, String name, Workbook linked) {
    if (!(book instanceof XSSFWorkbook xlsx)) {
      book.linkExternalWorkbook(name, linked);
      return name;
    }
    List<ExternalLinksTable> links = xlsx.getExternalLinksTables();
    for (int i = 0; i < links.size(); i++) {
      if (name.equals(links.get(i).getLinkedFileName())) {
        return String.valueOf(i + 1);
      }
    }
    xlsx.linkExternalWorkbook(name, linked);
    // POI starts another list for each link, and Excel accepts only one.
    CTWorkbook root = xlsx.getCTWorkbook();
    while (root.isSetExternalReferences()) {
      root.unsetExternalReferences();
    }
    var references = root.addNewExternalReferences();
    xlsx.getExternalLinksTables()
        .forEach(link -> references.addNewExternalReference().setId(xlsx.getRelationId(link)));
    return String.valueOf(xlsx.getExternalLinksTables().size());
  }
}
