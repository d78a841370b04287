/**
 * Campaigns, which are many runs of one scenario: sweeps over settings, and comparisons of
 * schedulers.
 */
@Internal
@NullMarked
package org.cnoma.campaign.sweep;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
