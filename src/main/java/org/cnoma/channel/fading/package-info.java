/** Fast fading over time and across RBs. */
@Internal
@NullMarked
package org.cnoma.channel.fading;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
