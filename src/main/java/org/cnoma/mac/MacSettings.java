package org.cnoma.mac;

import java.util.Optional;
import java.util.OptionalInt;
import org.cnoma.input.Internal;
import org.cnoma.phy.beams.MimoSettings;
import org.cnoma.phy.link.HarqCombining;

/**
 * The MAC settings that all base stations share, whatever their scheduler.
 *
 * @param downlinkReports how the links from the base station become known
 * @param measuring how coarsely a UE measures its link from the base station
 * @param d2dReports how the links between users become known
 * @param sicResidual the share of the weak user's signal that SIC leaves behind
 * @param margin taken off every reported gain but the self-interference
 * @param outerLoop taken off the effective SINR from which a rate is chosen
 * @param averageWindowTtis the time constant of each user's average rate
 * @param grantsPerUser the most grants that a user may be in, in one TTI
 * @param mimo how arrays are used, where the channel has them
 */
@Internal
public record MacSettings(
    Reporting downlinkReports,
    Measuring measuring,
    Reporting d2dReports,
    double sicResidual,
    Loop margin,
    Loop outerLoop,
    Harq harq,
    double averageWindowTtis,
    int grantsPerUser,
    Optional<MimoSettings> mimo) {

  /**
   * Periodic reports. A measurement is taken in every TTI whose number is a multiple of the period,
   * and reaches the base station after the delay.
   *
   * @param errorDb the standard deviation of a normal error in each reported gain
   */
  public record Reporting(int periodTtis, int delayTtis, double errorDb) {
    /** Whether the present true gains are known. */
    public boolean perfect() {
      return periodTtis == 1 && delayTtis == 0 && errorDb == 0;
    }

    /** How many reports are in use or under way at once. */
    public int kept() {
      return (delayTtis + periodTtis - 1) / periodTtis + 1;
    }

    public boolean measuresIn(long tti) {
      return tti % periodTtis == 0;
    }

    /** The position, in a ring of {@link #kept} reports, of the report measured in this TTI. */
    public int newest(long tti) {
      return Math.floorMod(Math.floorDiv(tti, periodTtis), kept());
    }

    /** The position in that ring of the report that is in use in this TTI. */
    public int known(long tti) {
      return newest(tti - delayTtis);
    }
  }

  /**
   * What a UE does to its SINRs before it reports them.
   *
   * @param subbandRbs how many neighbouring RBs share one value
   * @param cqiTable the table to whose steps each value is rounded down, if any
   * @param interferenceWindowTtis the time constant of the UE's average of the interference; 1 for
   *     no averaging
   */
  public record Measuring(int subbandRbs, OptionalInt cqiTable, double interferenceWindowTtis) {}

  /**
   * A back-off in dB that steers the share of lost first transmissions to a target.
   *
   * @param stepDb how far the back-off grows after a loss; 0 keeps it at {@code startDb}
   */
  public record Loop(double startDb, double stepDb, double targetLoss) {}

  /**
   * The retransmission of lost blocks.
   *
   * @param retransmissions the most for one block; 0 switches HARQ off
   * @param feedbackDelayTtis from a block's TTI to the first in which it can be sent again
   * @param processes the most blocks of one user that may await feedback or a retry, if limited
   */
  public record Harq(
      int retransmissions, int feedbackDelayTtis, HarqCombining combining, OptionalInt processes) {}

  /** Whether lost blocks move a margin or an outer loop. */
  public boolean learns() {
    return margin.stepDb() > 0 || outerLoop.stepDb() > 0;
  }
}
