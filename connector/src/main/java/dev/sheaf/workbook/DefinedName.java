package dev.sheaf.workbook;

import org.jspecify.annotations.Nullable;

/**
 * A name that the workbook defines.
 *
 * @param scope the sheet that the name is local to, or null if it holds for the whole workbook
 * @param area its cells, or null if it is a constant, a formula, several areas or {@code #REF!}
 */
public record DefinedName(String name, @Nullable Sheet scope, @Nullable Area area) {}
