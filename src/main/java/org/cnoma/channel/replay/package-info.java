/** Channels that users bring: logs of SNR over time, and ns-3's fading files. */
@Internal
@NullMarked
package org.cnoma.channel.replay;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
