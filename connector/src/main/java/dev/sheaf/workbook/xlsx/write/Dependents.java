package dev.sheaf.workbook.xlsx.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.write.SheetRemoval;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks through the parts of a base for what depends on a sheet or a table, without parsing them.
 */
final class Dependents {
  /** Parts that hold text but no formula of this workbook. */
  private static final Pattern PASSIVE =
      Pattern.compile("(?i).*(docProps/|externalLink|sharedStrings|comments|customXml).*");

  private static final Pattern CHARACTER =
      Pattern.compile("&(amp|apos|quot|lt|gt|#[0-9]{1,6}|#x\\p{XDigit}{1,5});");
  private static final String WORD_START = "(?<![\\p{L}\\p{N}_.])";
  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 1 << 10;

  private final OpcPackage base;
  private final Collection<String> parts;
  private final Place file;

  Dependents(OpcPackage base, Collection<String> parts, Place file) {
    this.base = base;
    this.parts = parts;
    this.file = file;
  }

  /** Formulas, charts, validations and pivot caches all name the sheet or one of its tables. */
  Optional<String> ofSheet(SheetRemoval removal, List<TablePart> tables) {
    return find(
        Stream.concat(
                Stream.of(
                    removal.reference().pattern(),
                    "\\ssheet=\"" + Pattern.quote(removal.sheet().name()) + '"'),
                tables.stream().map(table -> usesOf(table.name())))
            .collect(Collectors.joining("|")));
  }

  Optional<String> ofTable(String table) {
    return find(usesOf(table));
  }

  Optional<String> ofColumns(String table, List<String> columns) {
    return find(
        columns.stream()
            .map(column -> Pattern.quote(column.replaceAll("[\\[\\]#'@]", "'$0")))
            .collect(
                Collectors.joining(
                    "|",
                    WORD_START + Pattern.quote(table) + "\\[(?:\\[[^\\]]*][,: ]+){0,4}\\[?(?:",
                    ")]")));
  }

  private static String usesOf(String table) {
    String name = Pattern.quote(table);
    return WORD_START + name + "\\[|[(,]" + name + "[),]|worksheetSource name=\"" + name + '"';
  }

  /** The first part that holds a match. */
  private Optional<String> find(String uses) {
    Pattern pattern = Pattern.compile(uses, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    return parts.stream()
        .filter(part -> part.endsWith(".xml") && base.has(part) && !PASSIVE.matcher(part).matches())
        .filter(part -> holds(part, pattern))
        .findFirst();
  }

  private boolean holds(String part, Pattern pattern) {
    try (Reader reader = new InputStreamReader(base.open(part, file), UTF_8)) {
      char[] chunk = new char[CHUNK];
      String text = "";
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        text = text.substring(Math.max(0, text.length() - OVERLAP)) + new String(chunk, 0, count);
        if (pattern.matcher(CHARACTER.matcher(text).replaceAll(Dependents::unescaped)).find()) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be read (" + e + ")", e);
    }
  }

  private static String unescaped(MatchResult character) {
    String name = character.group(1);
    return Matcher.quoteReplacement(
        switch (name) {
          case "amp" -> "&";
          case "apos" -> "'";
          case "quot" -> "\"";
          case "lt" -> "<";
          case "gt" -> ">";
          default ->
              Character.toString(
                  name.startsWith("#x")
                      ? Integer.parseInt(name.substring(2), 16)
                      : Integer.parseInt(name.substring(1)));
        });
  }
}
