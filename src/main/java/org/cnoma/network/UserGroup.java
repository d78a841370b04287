package org.cnoma.network;

import java.util.List;
import org.cnoma.channel.Stay;
import org.cnoma.input.Internal;
import org.cnoma.mac.user.UserProfile;
import org.cnoma.state.RunningPlugins;
import org.cnoma.state.Seed;
import org.cnoma.traffic.TrafficModel;
import org.cnoma.traffic.TrafficSettings;

/**
 * Users that share their traffic, QoS and relay limits.
 *
 * @param count how many are there at the start; with {@code stays}, how many there are in all
 * @param arrivalsPerSecond the rate of the Poisson process in which further users arrive
 * @param meanStaySeconds the mean of each user's exponential stay; infinite if none leaves
 * @param stays when each user comes and goes, in the order of arrival; empty unless a movement file
 *     gives them
 */
@Internal
public record UserGroup(
    String name,
    int count,
    double arrivalsPerSecond,
    double meanStaySeconds,
    List<Stay> stays,
    UserProfile profile,
    TrafficSettings traffic) {

  UserGroup withTraffic(TrafficModel model) {
    return new UserGroup(
        name, count, arrivalsPerSecond, meanStaySeconds, stays, profile, traffic.with(model));
  }

  /** The group in one run, with any plug-in for its traffic started. */
  UserGroup started(Seed seed, RunningPlugins plugins) {
    return traffic.plugin().map(plugin -> withTraffic(plugin.start(seed, plugins))).orElse(this);
  }
}
