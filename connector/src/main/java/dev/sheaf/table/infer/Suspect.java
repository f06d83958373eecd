package dev.sheaf.table.infer;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A cell that a warning may name.
 *
 * @param cure the start of a sentence, if an option would read the cell
 */
record Suspect(String place, String quotedText, @Nullable String cure) implements Serializable {}
