package org.cnoma.channel;

import org.cnoma.input.Internal;

/**
 * A user's position and its link to the serving cell, without fading and with every cell at full
 * power. The SIR is infinite where there is no other cell.
 */
@Internal
public record Placement(
    double xMetres,
    double yMetres,
    double zMetres,
    double couplingLossDb,
    double geometrySinrDb,
    double geometrySirDb) {}
