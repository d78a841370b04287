package org.cnoma.network;

import org.cnoma.mac.Radio;
import org.cnoma.phy.Decoder;
import org.cnoma.state.Seed;
import org.cnoma.state.Timeline;

/** What every entity of one network shares. */
record Surroundings(
    Timeline timeline, TtiClock clock, Radio radio, Decoder decoder, Tracer tracer, Seed seed) {}
