/** Works statistics out from traces, in one pass over each. */
@Internal
@NullMarked
package org.cnoma.analysis.stats;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
