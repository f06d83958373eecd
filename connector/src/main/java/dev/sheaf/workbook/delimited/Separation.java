package dev.sheaf.workbook.delimited;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.encoding.EncodedText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a text is split into fields.
 *
 * @param width the commonest number of fields in a record
 * @param announced whether the first line is Excel's {@code sep=} and so no row
 */
record Separation(String delimiter, int width, boolean announced) {
  /** Of two that fit equally well, the earlier is less likely to be part of the values. */
  private static final List<String> CANDIDATES = List.of("\t", ";", "|", ",");

  private static final Pattern ANNOUNCEMENT =
      Pattern.compile("\"?sep=([^\r\n])\"?[ \t,;]*(?:\r\n?|\n)", Pattern.CASE_INSENSITIVE);

  static Separation of(EncodedText text, ReadContext context) {
    String beginning = text.beginning();
    int lastLineEnd = Math.max(beginning.lastIndexOf('\n'), beginning.lastIndexOf('\r'));
    String lines =
        text.isShort() || lastLineEnd < 0 ? beginning : beginning.substring(0, lastLineEnd);
    Matcher announcement = ANNOUNCEMENT.matcher(beginning);
    boolean announced = announcement.lookingAt();
    Trial chosen =
        context
            .options()
            .find(ReadOptions.DELIMITER)
            .or(() -> announced ? Optional.of(announcement.group(1)) : Optional.empty())
            .map(delimiter -> new Trial(lines, delimiter, context))
            .orElseGet(() -> detect(lines, context));
    return new Separation(chosen.delimiter(), chosen.width(), announced);
  }

  private static Trial detect(String lines, ReadContext context) {
    List<Trial> trials = CANDIDATES.stream().map(each -> new Trial(lines, each, context)).toList();
    List<Trial> ranked =
        trials.stream()
            .filter(Trial::isPlausible)
            .sorted(Comparator.comparingInt(Trial::score).reversed())
            .toList();
    Trial tabs = trials.get(0);
    if (ranked.isEmpty()) {
      if (tabs.records() <= 1) {
        throw context
            .place()
            .foreign(
                "one line of text, perhaps a server's error message",
                "Export the file again, set the option delimiter if the line is data");
      }
      warn(
          "no tab, semicolon, bar or comma divides the lines, so each is read as one cell",
          context);
      return tabs;
    }
    Trial best = ranked.get(0);
    boolean tied = ranked.size() > 1 && ranked.get(1).score() == best.score();
    if (!best.equals(tabs) && (tied || best.mayBeOneColumn())) {
      warn(
          "the lines are split at '" + best.delimiter() + "', which may also be part of the values",
          context);
    }
    return best;
  }

  private static void warn(String guess, ReadContext context) {
    context
        .warnings()
        .add(
            "files whose separator was guessed",
            () -> context.place() + ": " + guess + ". If that is wrong, set the option delimiter.");
  }
}
