package dev.sheaf.workbook;

import dev.sheaf.api.Supported;
import org.jspecify.annotations.Nullable;

/**
 * The file is damaged or is no workbook. These are the failures that {@code ignoreCorruptFiles}
 * skips.
 */
@Supported
public final class DamagedFileException extends SheafException {
  private static final long serialVersionUID = 1L;

  private final String finding;

  DamagedFileException(String finding, String cure, @Nullable Throwable cause) {
    super(finding + ". " + cure + ", or skip such files with ignoreCorruptFiles=true.", cause);
    this.finding = finding;
  }

  /** The place and the cause, without the cure. */
  public String finding() {
    return finding;
  }
}
