package dev.sheaf.workbook.properties;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.compound.CompoundFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.poi.hpsf.HPSFException;
import org.apache.poi.hpsf.PropertySet;
import org.apache.poi.hpsf.SummaryInformation;
import org.jspecify.annotations.Nullable;

/** The summary information of an xls. */
public final class SummaryProperties {
  private static final Map<String, Function<SummaryInformation, @Nullable Object>> GETTERS =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  static {
    GETTERS.put("applicationName", SummaryInformation::getApplicationName);
    GETTERS.put("author", SummaryInformation::getAuthor);
    GETTERS.put("charCount", SummaryInformation::getCharCount);
    GETTERS.put("comments", SummaryInformation::getComments);
    GETTERS.put("createdDateTime", SummaryInformation::getCreateDateTime);
    GETTERS.put("editTime", SummaryInformation::getEditTime);
    GETTERS.put("keywords", SummaryInformation::getKeywords);
    GETTERS.put("lastAuthor", SummaryInformation::getLastAuthor);
    GETTERS.put("lastPrinted", SummaryInformation::getLastPrinted);
    GETTERS.put("lastSaveDateTime", SummaryInformation::getLastSaveDateTime);
    GETTERS.put("pageCount", SummaryInformation::getPageCount);
    GETTERS.put("revNumber", SummaryInformation::getRevNumber);
    GETTERS.put("security", SummaryInformation::getSecurity);
    GETTERS.put("subject", SummaryInformation::getSubject);
    GETTERS.put("template", SummaryInformation::getTemplate);
    GETTERS.put("title", SummaryInformation::getTitle);
    GETTERS.put("wordCount", SummaryInformation::getWordCount);
  }

  private SummaryProperties() {}

  /** Takes the whole file, which before Excel 5 has no properties. */
  public static void show(ByteSource file, PropertyFilter filter, ReadContext context) {
    filter.expect(GETTERS::containsKey);
    if (CompoundFile.begins(file.read(0, 8))) {
      CompoundFile.open(file, context).stream(SummaryInformation.DEFAULT_STREAM_NAME)
          .ifPresent(
              stream ->
                  values(stream, context)
                      .forEach(
                          (name, value) -> {
                            if (value instanceof Date date) {
                              filter.see(name, date.toInstant());
                            } else {
                              filter.see(name, value.toString());
                            }
                          }));
    }
  }

  private static Map<String, Object> values(ByteSource stream, ReadContext context) {
    context.limits().textBytes().check(stream.length(), context.place());
    byte[] bytes = stream.read(0, Math.toIntExact(stream.length()));
    Map<String, Object> values = new HashMap<>();
    try {
      SummaryInformation summary =
          new SummaryInformation(new PropertySet(new ByteArrayInputStream(bytes)));
      GETTERS.forEach(
          (name, getter) -> values.compute(name, (key, unset) -> getter.apply(summary)));
    } catch (IOException | HPSFException | RuntimeException e) {
      throw context
          .place()
          .damaged("the document properties that propertyFilter needs are garbled", e);
    }
    return values;
  }
}
