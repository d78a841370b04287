/** Computes a run's summary and its confidence intervals from counters, in bounded memory. */
@Internal
@NullMarked
package org.cnoma.trace.stats;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
