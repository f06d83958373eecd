package dev.sheaf.workbook.write;

import java.io.Serializable;

/**
 * A column to be written.
 *
 * @param format the Excel format code of its cells
 * @param formatIsChosen whether the user asked for that code, so that it wins over a style that the
 *     sheet already has for the column
 */
public record ColumnPlan(String name, String format, boolean formatIsChosen)
    implements Serializable {}
