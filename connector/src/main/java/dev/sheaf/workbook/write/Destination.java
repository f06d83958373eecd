package dev.sheaf.workbook.write;

import dev.sheaf.options.FileExtension;
import dev.sheaf.workbook.ByteSource;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Where and as what a workbook is written.
 *
 * @param base the workbook to add to or the template to fill, in any wrapping; its opener closes it
 * @param encrypts whether to encrypt with {@code workbookPassword}. A base that is encrypted stays
 *     so regardless
 */
public record Destination(
    OutputStream out, FileExtension extension, @Nullable ByteSource base, boolean encrypts) {}
