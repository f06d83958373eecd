package dev.sheaf.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.mutation.Verdict.Outcome;
import dev.sheaf.workbook.Place;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The harness sees each kind of fault, and goes on after it. */
class CappedJvmTest {
  /** Misbehaves as the file's name says. */
  static final class Faulty {
    private Faulty() {}

    public static void main(String[] arguments) throws IOException {
      CappedJvm.serve(
          (name, file, options) ->
              switch (Outcome.valueOf(name)) {
                case ROWS -> file.length;
                case REFUSED -> throw Place.ofFile(name).damaged("it is cut off");
                case CRASH -> file[file.length];
                case OUT_OF_MEMORY -> new byte[file.length << 28].length;
                case HANG -> Stream.generate(() -> file).filter(bytes -> bytes.length == 0).count();
              });
    }
  }

  @Test
  void tellsEachOutcome() throws Exception {
    try (CappedJvm jvm = new CappedJvm(Faulty.class, Duration.ofMinutes(1))) {
      for (Outcome outcome :
          List.of(Outcome.CRASH, Outcome.OUT_OF_MEMORY, Outcome.REFUSED, Outcome.ROWS)) {
        assertThat(jvm.read(outcome.name(), new byte[1], List.of()).outcome()).isEqualTo(outcome);
      }
    }
  }

  @Test
  void endsAHang() throws Exception {
    try (CappedJvm jvm = new CappedJvm(Faulty.class, Duration.ofMillis(500))) {
      assertThat(jvm.read("HANG", new byte[1], List.of()).outcome()).isEqualTo(Outcome.HANG);
    }
  }
}
