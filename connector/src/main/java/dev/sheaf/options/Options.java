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
