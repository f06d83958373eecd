package dev.sheaf.workbook;

import dev.sheaf.api.Supported;
import org.jspecify.annotations.Nullable;

/** A failure whose message is meant for the user: it gives the place, the cause and the cure. */
@Supported
public class SheafException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SheafException(String message) {
    super(message);
  }

  public SheafException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
