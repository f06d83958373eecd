package dev.sheaf.workbook.open;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.opc.ExternalLinks;
import dev.sheaf.workbook.poi.LinkedWorkbooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Opens linked workbooks when a formula first needs them. Of the path that a workbook gives, only
 * the file's name counts, so its author cannot make a read open anything outside one folder.
 */
final class LinkedFiles implements LinkedWorkbooks {
  private static final Pattern FOLDERS = Pattern.compile("(?s).*[/\\\\:\\p{Cntrl}]");

  private final Content content;
  private final Neighbours neighbours;
  private final ReadContext context;
  private final Map<String, Optional<Workbook>> books = new HashMap<>();
  private final List<ByteSource> sources = new ArrayList<>();
  private @Nullable List<String> paths;

  LinkedFiles(Content content, Neighbours neighbours, ReadContext context) {
    this.content = content;
    this.neighbours = neighbours;
    this.context = context;
  }

  @Override
  public Optional<Workbook> find(String reference) {
    if (!context.options().get(ReadOptions.LINKED_WORKBOOKS)) {
      return Optional.empty();
    }
    return books.computeIfAbsent(FOLDERS.matcher(pathOf(reference)).replaceFirst(""), this::open);
  }

  /** The formulas of an xlsx know other workbooks by number. Those of an xls spell paths out. */
  private String pathOf(String reference) {
    if (!(content instanceof Content.Zipped zipped) || !reference.matches("[1-9][0-9]{0,8}")) {
      return reference;
    }
    if (paths == null) {
      paths = ExternalLinks.of(zipped.parts(), zipped.workbookPart(), context);
    }
    int number = Integer.parseInt(reference);
    return number <= paths.size() ? paths.get(number - 1) : reference;
  }

  private Optional<Workbook> open(String name) {
    Optional<Neighbours.Found> found =
        name.matches("\\.*") ? Optional.empty() : neighbours.open(name);
    if (found.isEmpty() && !context.options().get(ReadOptions.IGNORE_MISSING_LINKED_WORKBOOKS)) {
      throw context
          .place()
          .failure(
              "the linked workbook \""
                  + name
                  + "\" is not in "
                  + context
                      .options()
                      .find(ReadOptions.LINKED_WORKBOOKS_FOLDER)
                      .orElse("this file's folder")
                  + ". Put it there, name its folder in linkedWorkbooksFolder, or keep the stored"
                  + " results with ignoreMissingLinkedWorkbooks=true.");
    }
    return found.map(
        file -> {
          ReadContext own =
              ReadContext.of(
                  file.path(), optionsFor(name), context.warnings(), context.scratchFolder());
          ByteSource bytes = Wrappers.takeOff(file.bytes(), own);
          sources.add(bytes);
          return Workbooks.open(bytes, own);
        });
  }

  /** A linked workbook's own links are not followed, so that no circle of files can form. */
  private Options optionsFor(String name) {
    Options options = context.options().without(ReadOptions.LINKED_WORKBOOKS);
    String password = options.family(ReadOptions.LINKED_WORKBOOK_PASSWORD).get(name);
    for (String property : options.family(ReadOptions.PROPERTY_FILTER).keySet()) {
      options = options.without(ReadOptions.PROPERTY_FILTER.member(property));
    }
    return password == null ? options : options.with(ReadOptions.WORKBOOK_PASSWORD, password);
  }

  @Override
  public void close() {
    try {
      books.values().forEach(book -> book.ifPresent(Workbook::close));
    } finally {
      sources.forEach(ByteSource::close);
    }
  }
}
