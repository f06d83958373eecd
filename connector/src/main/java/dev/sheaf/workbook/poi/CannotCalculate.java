package dev.sheaf.workbook.poi;

/** Ends the calculation of one formula, which then keeps its stored result. */
final class CannotCalculate extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Each has a warning of its own. */
  enum Cause {
    FUNCTION("formulas with an unsupported function"),
    LINK("formulas that use another workbook"),
    CIRCLE("formulas in a circular reference"),
    INPUT("formulas that use a cell without a result"),
    OTHER("formulas that cannot be recalculated");

    final String plural;

    Cause(String plural) {
      this.plural = plural;
    }
  }

  final Cause kind;

  /** The reason completes "the formula …". */
  CannotCalculate(Cause kind, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
  }

  static CannotCalculate link() {
    return new CannotCalculate(
        Cause.LINK, "refers to another workbook, which is not opened (see linkedWorkbooks)");
  }
}
