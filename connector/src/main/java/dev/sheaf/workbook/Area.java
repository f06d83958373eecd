package dev.sheaf.workbook;

/** A rectangle of one sheet. */
public record Area(Sheet sheet, CellRange range) {}
