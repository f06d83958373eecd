package dev.sheaf.workbook.text;

import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.FormatSection;
import dev.sheaf.workbook.FormatSection.Token;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8Builder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A format code, compiled: it picks the section for a number. POI's {@code DataFormatter} is given
 * no whole code, because it misplaces literal text, logs for each cell that it fails on, and takes
 * dates through the JVM's zone.
 */
final class DisplayFormat {
  /** Excel accepts no longer code. */
  private static final int LONGEST_CODE = 255;

  private static final int MOST_NUMBER_SECTIONS = 3;
  private static final Pattern CONDITION =
      Pattern.compile("(<=|>=|<>|<|>|=) *([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?) *");
  private static final Condition ALWAYS = new Condition(value -> true, true);
  private static final Condition NEGATIVE = new Condition(value -> value < 0, false);

  private record Condition(DoublePredicate holds, boolean signed) {}

  private record Branch(Condition condition, Layout layout) {}

  private final List<Branch> branches;

  private DisplayFormat(List<Branch> branches) {
    this.branches = branches;
  }

  static DisplayFormat of(String code, Locale locale, GeneralNumbers general) {
    List<Branch> branches = new ArrayList<>();
    if (code.length() > LONGEST_CODE) {
      return new DisplayFormat(branches);
    }
    List<FormatSection> sections =
        FormatSection.split(code).stream()
            .takeWhile(section -> !code.isBlank() && !section.hasOneOf("@"))
            .limit(MOST_NUMBER_SECTIONS)
            .toList();
    for (int i = 0; i < sections.size(); i++) {
      FormatSection section = sections.get(i);
      Optional<Token> stated = section.tokens().stream().filter(Token::isCondition).findFirst();
      Optional<Condition> condition =
          stated.isPresent() ? parse(stated.get().text()) : Optional.of(implied(sections, i));
      if (condition.isEmpty()) {
        return new DisplayFormat(List.of());
      }
      branches.add(
          new Branch(
              condition.get(),
              section.kind() == CellFormat.Kind.NUMBER
                  ? NumberLayout.of(section, locale, general)
                  : new DateLayout(section, locale)));
    }
    // Text formats, and conditions that leave a gap, show a number as General does.
    branches.add(
        new Branch(
            ALWAYS, NumberLayout.of(FormatSection.split("General").get(0), locale, general)));
    return new DisplayFormat(branches);
  }

  private static Condition implied(List<FormatSection> sections, int index) {
    if (index == 0 && sections.size() > 1) {
      return new Condition(sections.size() == 2 ? value -> value >= 0 : value -> value > 0, true);
    }
    boolean takesTheRest =
        sections.size() == 2 && sections.get(0).tokens().stream().anyMatch(Token::isCondition);
    return index == 1 && !takesTheRest ? NEGATIVE : ALWAYS;
  }

  private static Optional<Condition> parse(String text) {
    Matcher parts = CONDITION.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double bound = Double.parseDouble(parts.group(2));
    // A section that only negative numbers reach is expected to show the sign itself.
    return Optional.of(
        switch (parts.group(1)) {
          case "<" -> new Condition(value -> value < bound, bound > 0);
          case "<=" -> new Condition(value -> value <= bound, bound >= 0);
          case "=" -> new Condition(value -> value == bound, bound >= 0);
          case ">" -> new Condition(value -> value > bound, true);
          case ">=" -> new Condition(value -> value >= bound, true);
          default -> new Condition(value -> value != bound, true);
        });
  }

  /** False if the number cannot be shown, and what was appended is then void. */
  boolean append(SheetRow row, int cell, Utf8Builder out) {
    double value = row.number(cell);
    for (Branch branch : branches) {
      if (branch.condition.holds.test(value)) {
        return branch.layout.append(row, cell, branch.condition.signed, out);
      }
    }
    return false;
  }
}
