/** What the built-in schedulers read in order to choose users, layers and beams. */
@Internal
@NullMarked
package org.cnoma.mac.beams;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
