package dev.sheaf.workbook;

import org.jspecify.annotations.Nullable;

/**
 * A cell's formula.
 *
 * @param text in A1 notation and without the leading {@code =}; empty if the file's is unreadable
 * @param array all the cells of an array formula, or null for an ordinary one
 */
public record Formula(String text, @Nullable CellRange array) {}
