/** Writes rows to plain or compressed files, which a resumed run can continue. */
@Internal
@NullMarked
package org.cnoma.trace.output;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
