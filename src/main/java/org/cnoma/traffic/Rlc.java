package org.cnoma.traffic;

import java.util.List;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Settings;

/**
 * What the radio link control does with the bits that HARQ gives up on.
 *
 * @param acknowledged whether they are sent again, and packets are delivered in order
 * @param retransmissionDelayNanos the time from the end of their last HARQ attempt until they are
 *     back in the queue
 */
record Rlc(boolean acknowledged, long retransmissionDelayNanos) {
  private enum Mode {
    ACKNOWLEDGED,
    UNACKNOWLEDGED
  }

  static final Rlc UNACKNOWLEDGED = new Rlc(/* acknowledged= */ false, 0);

  private static final Setting<Mode> MODE =
      Setting.choice(
              "rlc.mode",
              Mode.UNACKNOWLEDGED,
              "What happens to bits that HARQ gives up on. Under acknowledged they are sent again, and packets are delivered in order. Under unacknowledged their packets are lost. By default acknowledged under ftp3, and otherwise unacknowledged.")
          .withoutDefault()
          .withEarlierDefault(Mode.UNACKNOWLEDGED);
  private static final Setting<Long> RETRANSMISSION_DELAY =
      Setting.duration(
          "rlc.retransmission_delay",
          "10ms",
          "0s",
          "1h",
          "Under acknowledged, the time from the end of a block's last HARQ attempt until its bits are back at the head of the queue.");

  static final List<Setting<?>> SETTINGS = List.of(MODE, RETRANSMISSION_DELAY);

  static Rlc read(Settings group, boolean acknowledgedByDefault) {
    Mode mode = group.get(MODE, acknowledgedByDefault ? Mode.ACKNOWLEDGED : Mode.UNACKNOWLEDGED);
    return mode == Mode.ACKNOWLEDGED
        ? new Rlc(/* acknowledged= */ true, group.get(RETRANSMISSION_DELAY))
        : UNACKNOWLEDGED;
  }
}
