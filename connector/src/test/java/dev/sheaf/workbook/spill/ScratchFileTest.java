package dev.sheaf.workbook.spill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFileTest {
  @Test
  void whatIsAppendedInPiecesIsReadFromAnyPosition() {
    Random random = new Random(1);
    byte[] content = new byte[400_000];
    random.nextBytes(content);
    byte[] given = content.clone();
    try (ScratchFile file = new ScratchFile(Contexts.of("a.xlsx"))) {
      for (int at = 0, piece = 1; at < given.length; at += piece, piece = 3 * piece + 2) {
        file.append(given, at, Math.min(piece, given.length - at));
      }
      assertThat(given).isEqualTo(content);
      assertThat(file.read(0, content.length)).isEqualTo(content);
      for (int i = 0; i < 500; i++) {
        int start = random.nextInt(content.length - 9000);
        int count = random.nextInt(9000);
        byte[] target = new byte[3 + count];
        file.readFully(start, target, 3, count);
        assertThat(Arrays.copyOfRange(target, 3, target.length))
            .isEqualTo(Arrays.copyOfRange(content, start, start + count));
      }
    }
  }

  @Test
  void noTwoBlocksOnDiskAreAlikeHoweverAlikeTheContent(@TempDir Path folder) throws IOException {
    byte[] content = "sixteen bytes...".repeat(10_000).getBytes(UTF_8);
    Set<ByteBuffer> blocks = new HashSet<>(Set.of(ByteBuffer.wrap(content, 0, 16)));
    for (String name : List.of("first", "second")) {
      Path path = folder.resolve(name);
      FileChannel channel =
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      try (ScratchFile file = new ScratchFile(Contexts.of("a.xlsx"), channel)) {
        file.append(content, 0, content.length);
      }
      byte[] stored = Files.readAllBytes(path);
      for (int at = 0; at < stored.length; at += 16) {
        blocks.add(ByteBuffer.wrap(stored, at, 16));
      }
    }
    assertThat(blocks).hasSize(20_001);
  }
}
