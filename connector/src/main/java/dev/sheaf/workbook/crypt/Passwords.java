package dev.sheaf.workbook.crypt;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ReadContext;
import java.util.Optional;
import java.util.function.Function;

/** Tries the passwords that may open a file. */
public final class Passwords {
  /** Excel encrypts with this when a workbook is only protected, and opens it without asking. */
  private static final String BUILT_IN = "VelvetSweatshop";

  private Passwords() {}

  /** The result of the first password that the attempt accepts. */
  public static <T> T unlock(ReadContext context, Function<String, Optional<T>> attempt) {
    Optional<String> given =
        context
            .options()
            .find(ReadOptions.WORKBOOK_PASSWORD)
            .filter(password -> !password.isEmpty());
    return given
        .flatMap(attempt)
        .or(() -> attempt.apply(BUILT_IN))
        .orElseThrow(
            () ->
                context
                    .place()
                    .failure(
                        given.isPresent()
                            ? "wrong password: the workbook is encrypted with another one. Check"
                                + " the option workbookPassword."
                            : "the workbook is encrypted and needs a password. Give it as the"
                                + " option workbookPassword."));
  }
}
