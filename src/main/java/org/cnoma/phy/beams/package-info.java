/**
 * Antenna arrays: precoders, the beams on the air, and what a UE's receive filter makes of them.
 */
@Internal
@NullMarked
package org.cnoma.phy.beams;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
