/** How users move. */
@Internal
@NullMarked
package org.cnoma.channel.mobility;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
