package org.cnoma.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  @Test
  void restoredStreamGoesOnAsTheSavedOne() throws IOException {
    RandomStream saved = Seed.of(1, 1).stream();
    saved.nextInt();
    saved.nextGaussian();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    saved.save(new DataOutputStream(bytes));
    RandomStream restored = Seed.of(9, 9).stream();
    restored.restore(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    for (int i = 0; i < 100; i++) {
      assertThat(restored.nextInt(7)).isEqualTo(saved.nextInt(7));
      assertThat(restored.nextExponential()).isEqualTo(saved.nextExponential());
    }
  }

  @Test
  void neighbouringSeedsRunsAndUsersGetDifferentStreams() {
    Set<Long> firstDraws = new HashSet<>();
    for (int i = 0; i < 8000; i++) {
      firstDraws.add(Seed.of(i % 20, i / 20 % 20).child(i / 400).stream().nextLong());
    }
    assertThat(firstDraws).hasSize(8000);
  }
}
