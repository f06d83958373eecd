package dev.sheaf.workbook.hssf;

import dev.sheaf.workbook.write.PropertyValues;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apache.poi.hpsf.CustomProperties;
import org.apache.poi.hpsf.DocumentSummaryInformation;
import org.apache.poi.hpsf.PropertySet;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.util.CodePageUtil;
import org.jspecify.annotations.Nullable;

/** Stores the options {@code property.<name>}, and keeps the other properties of a base. */
final class XlsProperties {
  private XlsProperties() {}

  @SuppressWarnings("JavaUtilDate") // POI takes nothing else.
  static void set(HSSFWorkbook book, String name, String value) {
    book.createInformationProperties();
    SummaryInformation summary = book.getSummaryInformation();
    DocumentSummaryInformation document = book.getDocumentSummaryInformation();
    if (!isAscii(value)) {
      summary.getFirstSection().setCodepage(CodePageUtil.CP_UTF8);
      document.getFirstSection().setCodepage(CodePageUtil.CP_UTF8);
    }
    switch (name.toLowerCase(Locale.ROOT)) {
      case "title" -> summary.setTitle(value);
      case "subject" -> summary.setSubject(value);
      case "creator", "author" -> summary.setAuthor(value);
      case "keywords" -> summary.setKeywords(value);
      case "description" -> summary.setComments(value);
      case "lastmodifiedby" -> summary.setLastAuthor(value);
      case "revision" -> summary.setRevNumber(value);
      case "created" -> summary.setCreateDateTime(Date.from(PropertyValues.moment(name, value)));
      case "modified" -> summary.setLastSaveDateTime(Date.from(PropertyValues.moment(name, value)));
      case "lastprinted" -> summary.setLastPrinted(Date.from(PropertyValues.moment(name, value)));
      case "category" -> document.setCategory(value);
      case "company" -> document.setCompany(value);
      case "manager" -> document.setManager(value);
      case "contentstatus" -> document.setContentStatus(value);
      case "language" -> document.setLanguage(value);
      case "version" -> document.setDocumentVersion(value);
      case "applicationname" -> summary.setApplicationName(value);
      case "template" -> summary.setTemplate(value);
      default -> {
        if (!setCount(summary, name, value)) {
          setCustom(document, name, value);
        }
      }
    }
  }

  /** Some producers state code page 0, which POI reads but cannot write. */
  static void mendCodePages(HSSFWorkbook book) {
    Stream.<@Nullable PropertySet>of(
            book.getSummaryInformation(), book.getDocumentSummaryInformation())
        .filter(Objects::nonNull)
        .flatMap(properties -> properties.getSections().stream())
        .filter(section -> section.getCodepage() == 0)
        .forEach(section -> section.setCodepage(CodePageUtil.CP_UTF8));
  }

  private static boolean setCount(SummaryInformation summary, String name, String value) {
    if (name.equalsIgnoreCase("editTime") && value.matches("[0-9]{1,18}")) {
      summary.setEditTime(Long.parseLong(value));
      return true;
    }
    IntConsumer setter =
        Map.<String, IntConsumer>of(
                "charcount",
                summary::setCharCount,
                "pagecount",
                summary::setPageCount,
                "wordcount",
                summary::setWordCount,
                "security",
                summary::setSecurity)
            .get(name.toLowerCase(Locale.ROOT));
    if (setter == null || !value.matches("[0-9]{1,9}")) {
      return false;
    }
    setter.accept(Integer.parseInt(value));
    return true;
  }

  private static void setCustom(DocumentSummaryInformation document, String name, String value) {
    CustomProperties custom =
        Objects.requireNonNullElseGet(document.getCustomProperties(), CustomProperties::new);
    String spelling =
        custom.keySet().stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
    custom.put(spelling, value);
    if (!isAscii(name + value)) {
      custom.setCodepage(CodePageUtil.CP_UTF8);
    }
    document.setCustomProperties(custom);
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
