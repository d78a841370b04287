/**
 * The schedulers that maximise a weighted sum of rates. They differ in their {@link
 * org.cnoma.schedulers.weighted.UserWeight} and in the {@link
 * org.cnoma.schedulers.weighted.Cooperation} that they allow. {@code WeightedSearch} lists the
 * steps of one decision, and is the place to start reading.
 *
 * <p>A <i>plan</i> is a grant that has been made. A <i>candidate</i> is a grant that competes for
 * RBs, and a <i>trial</i> is its grant on the RBs that it has won, which may yet be cancelled. A
 * user's <i>load</i> is the number of RBs that its queue would fill at 1 bit/s/Hz. A <i>value</i>
 * is weight times rate on one RB, and a grant's <i>worth</i> is the sum over its users of weight
 * times rate times RBs.
 */
@Internal
@NullMarked
package org.cnoma.schedulers.weighted;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
