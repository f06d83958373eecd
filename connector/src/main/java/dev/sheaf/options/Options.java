package dev.sheaf.options;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The options that a user gave, by name and ignoring case. Immutable, and small enough to send to
 * every task.
 */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public Options(Map<String, String> options) {
    options.forEach(
        (name, value) -> {
          // PySpark sends None as null, meaning "not set".
          if (value != null) {
            given.put(name, value);
          }
        });
  }

  /** The given value, or else the default of an option that has one. */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseGet(() -> option.parse(requireNonNull(option.defaultText(), option.name())));
  }

  /** The value, if the user gave one. */
  public <T> Optional<T> find(Option<T> option) {
    for (String spelling : option.spellings()) {
      String text = given.get(spelling);
      if (text != null) {
        return Optional.of(option.parse(text));
      }
    }
    return Optional.empty();
  }

  public boolean has(Option<?> option) {
    return option.spellings().stream().anyMatch(given::containsKey);
  }

  /** These options, with a value for one that the user left unset. */
  public Options withDefault(Option<?> option, String text) {
    Options result = new Options(given);
    if (!has(option)) {
      result.given.put(option.name(), text);
    }
    return result;
  }

  /** The values of an option such as {@code property.<name>}, by the part after the dot. */
  public <T> Map<String, T> family(Option<T> option) {
    String prefix = option.name().substring(0, option.name().indexOf('<'));
    Map<String, T> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    under(prefix).forEach((name, text) -> members.put(name, option.parse(text)));
    return members;
  }

  /** The texts of the options whose names start so, by the rest of their names. */
  public Map<String, String> under(String prefix) {
    Map<String, String> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    given.forEach(
        (name, text) -> {
          if (name.regionMatches(true, 0, prefix, 0, prefix.length())) {
            members.put(name.substring(prefix.length()), text);
          }
        });
    return members;
  }

  /** These options on top of others. */
  public Options over(Options defaults) {
    Options result = new Options(defaults.given);
    for (Option<?> option : ReadOptions.all()) {
      if (has(option)) {
        result = result.without(option);
      }
    }
    result.given.putAll(given);
    return result;
  }

  public Options with(Option<?> option, String text) {
    return without(option).withDefault(option, text);
  }

  /** The text given under a name that is not Sheaf's. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(given.get(name));
  }

  public Options withoutName(String name) {
    Options result = new Options(given);
    result.given.remove(name);
    return result;
  }

  public Options without(Option<?> option) {
    Options result = new Options(given);
    option.spellings().forEach(result.given::remove);
    return result;
  }

  /** Every option as it was given, except for passwords other than the storage's own. */
  public Map<String, String> withoutSecrets() {
    Map<String, String> result = new TreeMap<>(given);
    result
        .keySet()
        .removeIf(
            name ->
                name.toLowerCase(Locale.ROOT).contains("password")
                    && !name.matches("(fs|dfs|hadoop)\\..*"));
    return result;
  }

  Set<String> names() {
    return given.keySet();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && given.equals(options.given);
  }

  @Override
  public int hashCode() {
    return given.size();
  }
}
