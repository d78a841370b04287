package org.cnoma.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;
import org.cnoma.phy.link.LinkModel;
import org.cnoma.state.Stateful;

/**
 * Turns one user's expected SINR into a rate and back, and learns from its lost blocks.
 *
 * <p>Each role has an outer loop of its own, since a weak user's block must pass two receivers and
 * a strong user's must follow SIC.
 */
final class LinkAdaptation implements Stateful {
  /** A user whose back-off keeps it from being served could never unlearn it by feedback. */
  private static final int RELAX_AFTER_TTIS = 1000;

  private final LinkModel link;
  private final double minRate;
  private final boolean learns;
  private final Backoff margin;
  private final Backoff[] outerLoops = new Backoff[Role.NONE.ordinal()];
  private int unservedTtis;

  private int targetRbs;
  private double wholeTtiTarget;
  private double halfDuplexTarget;

  LinkAdaptation(Radio radio, double minRate) {
    this.link = radio.link();
    this.minRate = minRate;
    learns = radio.mac().margin().stepDb() > 0 || radio.mac().outerLoop().stepDb() > 0;
    margin = new Backoff(radio.mac().margin());
    for (int role = 0; role < outerLoops.length; role++) {
      outerLoops[role] = new Backoff(radio.mac().outerLoop());
    }
  }

  /** The factor on the reported gains of the signals that this user wants. */
  double margin() {
    return margin.factor();
  }

  double rate(Role role, double sinr, int rbs, boolean halfDuplex) {
    return link.rate(sinr * outerLoops[role.ordinal()].factor(), rbs, halfDuplex);
  }

  double requiredSinr(Role role, double rate, int rbs, boolean halfDuplex) {
    return rate == minRate
        ? minimumSinr(role, rbs, halfDuplex)
        : link.requiredSinr(rate, rbs, halfDuplex) / outerLoops[role.ordinal()].factor();
  }

  /** The SINR that the minimum rate needs. */
  double minimumSinr(Role role, int rbs, boolean halfDuplex) {
    if (rbs != targetRbs) {
      targetRbs = rbs;
      wholeTtiTarget = link.requiredSinr(minRate, rbs, false);
      halfDuplexTarget = link.requiredSinr(minRate, rbs, true);
    }
    double target = halfDuplex ? halfDuplexTarget : wholeTtiTarget;
    return learns ? target / outerLoops[role.ordinal()].factor() : target;
  }

  /** Hears how a first transmission went. */
  void learn(Role role, Outcome outcome) {
    if (!learns) {
      return;
    }
    unservedTtis = 0;
    boolean lost = outcome != Outcome.DECODED;
    margin.learn(lost);
    if (role == Role.STRONG && outcome == Outcome.SIC_FAILED) {
      // SIC decodes the weak user's block, whose rate this loop does not choose.
      outerLoops[role.ordinal()].learnLossElsewhere();
    } else {
      outerLoops[role.ordinal()].learn(lost);
    }
  }

  /** Hears of a TTI at whose end the user still had data waiting. */
  void waited() {
    if (learns && (unservedTtis == RELAX_AFTER_TTIS || ++unservedTtis == RELAX_AFTER_TTIS)) {
      margin.relax();
      for (Backoff loop : outerLoops) {
        loop.relax();
      }
    }
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(unservedTtis);
    margin.save(out);
    for (Backoff loop : outerLoops) {
      loop.save(out);
    }
  }

  @Override
  public void restore(DataInput in) throws IOException {
    unservedTtis = in.readInt();
    margin.restore(in);
    for (Backoff loop : outerLoops) {
      loop.restore(in);
    }
  }
}
