/** Complex linear algebra on all sub-bands at once, with the same bits on every machine. */
@Internal
@NullMarked
package org.cnoma.phy.lanes;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
