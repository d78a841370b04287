/** Positions, movement, path loss and fading: the true gains of every link over time. */
@NullMarked
package org.cnoma.channel;

import org.jspecify.annotations.NullMarked;
