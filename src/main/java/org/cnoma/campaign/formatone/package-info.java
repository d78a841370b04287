/**
 * Reads the checkpoints of release 1, which hold unnamed values in a fixed order. No other package
 * knows that order. The lists and enums here repeat those of release 1 on purpose, and must not
 * change with the rest of the code.
 */
@Internal
@NullMarked
package org.cnoma.campaign.formatone;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
