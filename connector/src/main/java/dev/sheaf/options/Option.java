package dev.sheaf.options;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One option: how it is spelt, what it defaults to and how its text becomes a value.
 *
 * @param <T> the type of the parsed value
 */
public final class Option<T> {
  private final String name;
  private final List<String> aliases;
  private final Function<String, T> parser;
  private final @Nullable String defaultText;
  private final String help;

  private Option(
      String name,
      List<String> aliases,
      Function<String, T> parser,
      @Nullable String defaultText,
      String help) {
    this.name = name;
    this.aliases = aliases;
    this.parser = parser;
    this.defaultText = defaultText;
    this.help = help;
  }

  /** An option whose parser refuses a value by throwing an exception that says what is valid. */
  static <T> Option<T> of(String name, Function<String, T> parser) {
    return new Option<>(name, List.of(), parser, null, "");
  }

  Option<T> orElse(String text) {
    return new Option<>(name, aliases, parser, text, help);
  }

  Option<T> alias(String... names) {
    return new Option<>(name, List.of(names), parser, defaultText, help);
  }

  Option<T> help(String text) {
    return new Option<>(name, aliases, parser, defaultText, text);
  }

  public String name() {
    return name;
  }

  /** The name, then its aliases. */
  List<String> spellings() {
    return Stream.concat(Stream.of(name), aliases.stream()).toList();
  }

  @Nullable String defaultText() {
    return defaultText;
  }

  String helpText() {
    return help;
  }

  T parse(String text) {
    return parseAs(name, text);
  }

  /** Parses the value of an option of the same kind, which a refusal calls by its own name. */
  public T parseAs(String spelling, String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Option '" + spelling + "' cannot be \"" + text + "\": " + e.getMessage(), e);
    }
  }

  /** One option of a family such as {@code property.<name>}. */
  public Option<T> member(String key) {
    return of(name.substring(0, name.indexOf('<')) + key, parser);
  }

  /** Reads the value of another system's switch, and refuses it under that name. */
  public static boolean flag(String name, String text) {
    return of(name, Parsers::flag).parse(text);
  }
}
