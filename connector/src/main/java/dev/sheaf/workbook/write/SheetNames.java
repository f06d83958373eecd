package dev.sheaf.workbook.write;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Excel's rules for the name of a sheet. */
public final class SheetNames {
  public static final String NUMBERED = " (#)";

  private static final int MOST_CHARACTERS = 31;
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\\\/?*\\[\\]:\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** Fails on a name that Excel would refuse. */
  public static String check(String name) {
    if (!repair(name).equals(name)) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" cannot name a sheet. Give the option sheet 1 to 31 characters, none of \\ / ? *"
              + " [ ] :, no apostrophe at either end, and not the word History.");
    }
    return name;
  }

  /**
   * A valid name that is as close to the text as may be, and that this has not given out before.
   */
  public String claim(String text) {
    return claim(text, NUMBERED);
  }

  /** The same, with the ending that tells sheets apart. {@code #} stands for the number. */
  public String claim(String text, String ending) {
    String name = repair(text);
    String candidate = name;
    for (int number = 2; !taken.add(candidate); number++) {
      String suffix = ending.replace("#", String.valueOf(number));
      candidate = repair(cut(name, MOST_CHARACTERS - suffix.length()) + suffix);
    }
    return candidate;
  }

  private static String repair(String text) {
    String name =
        cut(FORBIDDEN.matcher(text).replaceAll("_"), MOST_CHARACTERS).replaceAll("^'|'\\z", "_");
    return name.isBlank() ? "(blank)" : name.equalsIgnoreCase("History") ? name + "_" : name;
  }

  private static String cut(String text, int most) {
    return text.length() <= most
        ? text
        : text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most);
  }
}
