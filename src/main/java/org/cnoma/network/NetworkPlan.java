package org.cnoma.network;

import java.util.List;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.ChannelModel;
import org.cnoma.input.Internal;
import org.cnoma.mac.MacSettings;
import org.cnoma.mac.SchedulerFactory;
import org.cnoma.phy.link.LinkSettings;
import org.cnoma.state.Seed;
import org.cnoma.traffic.TrafficModel;

/** All that a network is built from. */
@Internal
public record NetworkPlan(
    Seed seed,
    Carrier carrier,
    ChannelModel channel,
    LinkSettings link,
    MacSettings mac,
    List<UserGroup> groups,
    SchedulerFactory scheduler) {

  /** The same network, with other random numbers and other schedulers. */
  public NetworkPlan with(Seed otherSeed, SchedulerFactory schedulers) {
    return new NetworkPlan(otherSeed, carrier, channel, link, mac, groups, schedulers);
  }

  /** The same network, with every user's packets from one model. */
  public NetworkPlan withTraffic(TrafficModel model) {
    List<UserGroup> fed = groups.stream().map(group -> group.withTraffic(model)).toList();
    return new NetworkPlan(seed, carrier, channel, link, mac, fed, scheduler);
  }
}
