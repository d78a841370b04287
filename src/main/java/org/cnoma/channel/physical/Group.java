package org.cnoma.channel.physical;

import org.cnoma.channel.mobility.Mobility;
import org.cnoma.channel.propagation.TerminalDistribution;

/**
 * The channel's settings for one group of users.
 *
 * @param minFadingSpeed the least speed at which they fade, in m/s
 * @param selfInterferenceGain the share of its own power that a full-duplex relay still receives
 *     after cancellation
 */
record Group(
    Mobility mobility,
    TerminalDistribution terminals,
    double minFadingSpeed,
    double selfInterferenceGain) {}
