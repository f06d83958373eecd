package dev.sheaf.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.mutation.Verdict.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Every spoilt workbook gives rows or Sheaf's own failure, within a heap cap and a time cap. */
class MutationTest {
  private static final String MINUTES = "sheaf.mutation.minutes";
  private static final String REPLAY = "sheaf.mutation.replay";
  private static final int QUICK_SEEDS = 150;
  private static final int MOST_FAULTS = 10;
  private static final Duration TIME_CAP = Duration.ofSeconds(20);

  private final CappedJvm jvm = new CappedJvm(FullReading.class, TIME_CAP);
  private List<Fixture> fixtures;
  private final Map<String, Map<Outcome, Integer>> tally = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();

  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS) // Each mutant has its own cap.
  void mutantsGiveRowsOrOurOwnFailure() throws Exception {
    fixtures = Fixtures.all();
    try (jvm) {
      String replay = System.getProperty(REPLAY);
      if (replay != null) {
        String[] nameAndSeed = replay.split(":", 2);
        read(
            fixtures.stream()
                .filter(fixture -> fixture.name().equals(nameAndSeed[0]))
                .findAny()
                .orElseThrow(),
            Long.parseLong(nameAndSeed[1]));
      } else {
        readSoundFiles();
        readMutants();
      }
    }
    tally.forEach((name, counts) -> System.out.println(name + " " + counts));
    assertThat(faults).withFailMessage(() -> String.join("\n\n", faults)).isEmpty();
    if (System.getProperty(REPLAY) == null) {
      // Mutants that are all refused, or all read, test little. Lenient formats may refuse none.
      assertThat(tally)
          .allSatisfy((name, counts) -> assertThat(counts).as(name).containsKey(Outcome.ROWS));
      assertThat(tally.values())
          .filteredOn(counts -> counts.containsKey(Outcome.REFUSED))
          .hasSizeGreaterThan(fixtures.size() / 2);
    }
  }

  private void readSoundFiles() throws Exception {
    for (Fixture fixture : fixtures) {
      Verdict verdict = jvm.read(fixture.name(), fixture.bytes(), fixture.options());
      assertThat(verdict.outcome())
          .as("%s: %s", fixture.name(), verdict.detail())
          .isEqualTo(Outcome.ROWS);
      assertThat(Long.parseLong(verdict.detail()))
          .as("cells of %s", fixture.name())
          .isGreaterThan(5);
    }
  }

  /** The quick mode always reads the same mutants, and the long mode others in each run. */
  private void readMutants() throws Exception {
    long minutes = Long.getLong(MINUTES, 0);
    long first = minutes == 0 ? 0 : System.currentTimeMillis() * 1000;
    long end = System.nanoTime() + Duration.ofMinutes(minutes).toNanos();
    for (long count = 0;
        (count < QUICK_SEEDS || System.nanoTime() - end < 0) && faults.size() < MOST_FAULTS;
        count++) {
      for (Fixture fixture : fixtures) {
        read(fixture, first + count);
      }
    }
  }

  private void read(Fixture fixture, long seed) throws Exception {
    byte[] mutant = fixture.mutant(seed);
    Verdict verdict = jvm.read(fixture.name(), mutant, fixture.options());
    tally
        .computeIfAbsent(fixture.name(), name -> new EnumMap<>(Outcome.class))
        .merge(verdict.outcome(), 1, Integer::sum);
    if (verdict.isFault()) {
      Path saved =
          Files.createDirectories(Path.of("target", "mutants"))
              .resolve(seed + "-" + fixture.name());
      Files.write(saved, mutant);
      faults.add(
          "%s, replay with -D%s=%s:%s (saved as %s)%n%s"
              .formatted(verdict.outcome(), REPLAY, fixture.name(), seed, saved, verdict.detail()));
    }
  }
}
