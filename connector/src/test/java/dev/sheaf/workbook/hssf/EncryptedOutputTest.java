package dev.sheaf.workbook.hssf;

import static dev.sheaf.workbook.hssf.Writes.plan;
import static dev.sheaf.workbook.hssf.Writes.poi;
import static dev.sheaf.workbook.hssf.Writes.read;
import static dev.sheaf.workbook.hssf.Writes.row;
import static dev.sheaf.workbook.hssf.Writes.write;
import static dev.sheaf.workbook.hssf.Writes.xls;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.options.FileExtension;
import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.compound.CompoundFile;
import dev.sheaf.workbook.poi.PoiPassword;
import dev.sheaf.workbook.write.SheetPlan;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EncryptedOutputTest {
  private static final String BUILT_IN = "VelvetSweatshop";
  private static final SheetPlan PLAN = plan("Data", "", "a");

  @ParameterizedTest
  @EnumSource(names = {"XLS", "XLSX"})
  void anEncryptedBaseStaysEncrypted(FileExtension extension) throws IOException {
    ReadContext context =
        Contexts.of("a", "workbookPassword", "pässword", "property.title", "classified");
    byte[] first = write(extension, null, PLAN, List.of(row("classified")), context, true);
    byte[] second = write(extension, first, PLAN, List.of(row("more")), context, false);

    assertThat(Biff8EncryptionKey.getCurrentUserPassword()).isNull();
    assertThat(new String(second, ISO_8859_1)).doesNotContain("classified");
    assertThatThrownBy(() -> read(second, 0)).hasMessageContaining("needs a password");
    assertThat(read(second, 0, "workbookPassword", "pässword"))
        .containsExactly("1:a", "2:classified", "3:more");
    try (org.apache.poi.ss.usermodel.Workbook book =
        WorkbookFactory.create(new ByteArrayInputStream(second), "pässword")) {
      assertThat(book.getSheet("Data").getRow(2).getCell(0).getStringCellValue()).isEqualTo("more");
    }
    assertThatThrownBy(
            () ->
                write(
                    extension,
                    first,
                    PLAN,
                    List.of(),
                    Contexts.of("a", "workbookPassword", "other"),
                    true))
        .hasMessageContaining("wrong password");
  }

  @ParameterizedTest
  @EnumSource(names = {"XLS", "XLSX"})
  void aBaseUnderExcelsOwnPasswordKeepsItUnlessAnotherIsChosen(FileExtension extension) {
    byte[] base =
        write(
            extension, null, PLAN, List.of(), Contexts.of("a", "workbookPassword", BUILT_IN), true);
    ReadContext context = Contexts.of("a", "workbookPassword", "other");

    byte[] kept = write(extension, base, PLAN, List.of(row("classified")), context, false);
    assertThat(read(kept, 0)).containsExactly("1:a", "2:classified");
    assertThat(CompoundFile.begins(kept)).isTrue();
    assertThat(new String(kept, ISO_8859_1)).doesNotContain("classified");
    assertThatThrownBy(() -> read(write(extension, base, PLAN, List.of(), context, true), 0))
        .hasMessageContaining("needs a password");
  }

  @Test
  void anXlsGetsALongKeyAndAFreshSaltAndKeepsItsProperties() {
    byte[] first = xls(null, PLAN, List.of(), "workbookPassword", "p", "property.title", "T");
    byte[] second = xls(first, PLAN, List.of(), "workbookPassword", "p");

    HSSFWorkbook book = PoiPassword.lentTo("p", () -> poi(second));
    assertThat(book.getEncryptionInfo().getEncryptionMode()).isEqualTo(EncryptionMode.cryptoAPI);
    assertThat(book.getEncryptionInfo().getHeader().getKeySize()).isEqualTo(128);
    assertThat(book.getSummaryInformation().getTitle()).isEqualTo("T");
    assertThat(book.getEncryptionInfo().getVerifier().getSalt())
        .isNotEqualTo(
            PoiPassword.lentTo("p", () -> poi(first)).getEncryptionInfo().getVerifier().getSalt());
  }

  @Test
  void anXlsWithAPivotCacheGetsNoNewKey() throws IOException {
    ByteArrayOutputStream base = new ByteArrayOutputStream();
    try (POIFSFileSystem file =
        new POIFSFileSystem(new ByteArrayInputStream(xls(null, PLAN, List.of())))) {
      file.createDirectory("_SX_DB_CUR");
      file.writeFilesystem(base);
    }
    assertThatThrownBy(() -> xls(base.toByteArray(), PLAN, List.of(), "workbookPassword", "p"))
        .hasMessageContaining("pivot tables");
  }
}
