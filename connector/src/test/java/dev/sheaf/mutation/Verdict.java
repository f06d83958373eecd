package dev.sheaf.mutation;

/** How the reading of one file ended. */
record Verdict(Outcome outcome, String detail) {
  enum Outcome {
    ROWS,
    REFUSED,
    CRASH,
    OUT_OF_MEMORY,
    HANG
  }

  boolean isFault() {
    return outcome != Outcome.ROWS && outcome != Outcome.REFUSED;
  }
}
