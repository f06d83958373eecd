package dev.sheaf.workbook.opc;

/**
 * A link from one part to another inside the package.
 *
 * @param type the last word of the type, which strict and transitional files spell alike
 * @param part the target's name in the zip
 */
public record Relationship(String id, String type, String part) {}
