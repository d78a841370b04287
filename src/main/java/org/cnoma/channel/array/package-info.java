/**
 * Planar antenna arrays as in TR 38.901, clause 7.3: their elements, ports and orientation, and
 * what a port sends or receives in a direction.
 */
@Internal
@NullMarked
package org.cnoma.channel.array;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
