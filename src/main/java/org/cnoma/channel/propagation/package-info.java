/** The loss of a link before fast fading: path loss, line of sight, shadowing and walls. */
@Internal
@NullMarked
package org.cnoma.channel.propagation;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
