/**
 * The Monte Carlo experiments of Dinh et al., "A Low-Complexity Framework for Joint User Pairing
 * and Power Control for Cooperative NOMA in 5G and Beyond Cellular Networks", with the two solver
 * baselines that the paper measures its closed form against.
 */
@Internal
@NullMarked
package org.cnoma.paper;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
