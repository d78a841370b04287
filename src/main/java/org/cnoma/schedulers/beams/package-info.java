/**
 * Proportional fairness with an antenna array: users, layers and partners for several beams an RB.
 */
@Internal
@NullMarked
package org.cnoma.schedulers.beams;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
