package org.cnoma.network;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.apache.logging.log4j.Logger;
import org.cnoma.engine.Mode;
import org.cnoma.input.Numbers;
import org.cnoma.phy.Outcome;
import org.cnoma.state.Logs;

/**
 * Writes what a network does to its log: users and handovers at the level {@code info}, and each
 * grant at {@code debug}. It listens to the trace sources, so a log that is off costs nothing.
 */
final class NetworkLog {
  private final Logger log;
  private final Tti clock;

  private NetworkLog(Logger log, Tti clock) {
    this.log = log;
    this.clock = clock;
  }

  /** Subscribes to a network's trace sources, if the log is on. */
  static void attach(Traces traces, Tti clock) {
    Optional<Logger> logger = Logs.of(NetworkLog.class);
    if (logger.isEmpty()) {
      return;
    }
    NetworkLog writer = new NetworkLog(logger.get(), clock);
    traces.joined().subscribe(user -> writer.user(clock.startNanos(), user, "joins"));
    traces.handedOver().subscribe(u -> writer.user(clock.startNanos(), u, "is handed over to"));
    traces.left().subscribe(user -> writer.user(clock.endNanos(), user, "leaves"));
    if (logger.get().isDebugEnabled()) {
      traces.deliveries().subscribe(writer::grant);
    }
  }

  private void user(long nanos, User user, String event) {
    log.info("{} s: UE {} {} cell {}", seconds(nanos), user.ue(), event, user.cell());
  }

  private void grant(Delivery grant) {
    String what = block(grant.strong());
    if (grant.paired()) {
      what += "; " + block(grant.weak()) + "; alpha " + Numbers.format(grant.alpha());
    }
    if (grant.mode() != Mode.NOMA) {
      String relay =
          grant.relayJoules() > 0 ? Numbers.format(grant.relayPowerWatts()) + " W" : "silent";
      what += "; " + word(grant.mode()) + " relay UE " + grant.relay().ue() + ", " + relay;
    }
    log.debug(
        "{} s: cell {}, {} RBs: {}",
        seconds(clock.endNanos()),
        grant.cell(),
        grant.rbCount(),
        what);
  }

  private static String block(Delivery.Block block) {
    String who = word(block.role()) + " UE " + block.user().ue();
    if (block.outcome() == Outcome.EMPTY) {
      return who + " has no data";
    }
    return String.format(
        Locale.ROOT,
        "%s, %d bits, try %d, SINR %.1f dB, %s",
        who,
        block.sizeBits(),
        block.retransmission() + 1,
        10 * StrictMath.log10(block.sinr()),
        word(block.outcome()));
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static String seconds(long nanos) {
    return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
  }
}
