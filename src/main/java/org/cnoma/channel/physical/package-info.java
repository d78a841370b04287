/** The channel of a deployed network, put together from its geometry, movement and fading. */
@Internal
@NullMarked
package org.cnoma.channel.physical;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
