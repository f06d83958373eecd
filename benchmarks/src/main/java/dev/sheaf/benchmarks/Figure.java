package dev.sheaf.benchmarks;

import java.io.Serializable;

/** A timing, and that of its {@link Floor} in the same rounds. */
record Figure(Timing timing, Timing floor) implements Serializable {
  double floors() {
    return timing.wall() / floor.wall();
  }
}
