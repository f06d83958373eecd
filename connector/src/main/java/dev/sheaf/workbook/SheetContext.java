package dev.sheaf.workbook;

/** What the rows of one sheet share. */
public record SheetContext(
    Place place, DateSystem dateSystem, Styles styles, SharedStrings strings, Warnings warnings) {}
