package org.cnoma.network;

import java.util.ArrayList;
import java.util.List;
import org.cnoma.phy.Outcome;
import org.cnoma.phy.Role;

/** Copies of what a network's trace sources tell. */
final class Log {
  record Sent(
      long tti,
      int ue,
      Role role,
      int rbs,
      double alpha,
      double relayJoules,
      double rate,
      long bits,
      int retransmission,
      double sinr,
      Outcome outcome) {}

  record Breach(long tti, int ue, Violation.Kind kind, Violation.Cause cause, double achieved) {}

  final List<Sent> blocks = new ArrayList<>();
  final List<Breach> breaches = new ArrayList<>();

  Log(Network network) {
    network
        .traces()
        .deliveries()
        .subscribe(
            grant -> {
              add(grant, grant.strong());
              if (grant.paired()) {
                add(grant, grant.weak());
              }
            });
    network
        .traces()
        .violations()
        .subscribe(
            v ->
                breaches.add(
                    new Breach(v.tti(), v.user().ue(), v.kind(), v.cause(), v.achieved())));
  }

  static Log of(Network network, long ttis) {
    Log log = new Log(network);
    network.runUntil(ttis);
    return log;
  }

  private void add(Delivery grant, Delivery.Block block) {
    blocks.add(
        new Sent(
            grant.tti(),
            block.user().ue(),
            block.role(),
            grant.rbCount(),
            grant.alpha(),
            grant.relayJoules(),
            block.rate(),
            block.deliveredBits(),
            block.retransmission(),
            block.sinr(),
            block.outcome()));
  }

  List<Sent> to(int ue) {
    return blocks.stream().filter(block -> block.ue() == ue).toList();
  }

  long bits() {
    return blocks.stream().mapToLong(Sent::bits).sum();
  }
}
