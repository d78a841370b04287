/** Reads the folders of runs and campaigns, also while they are being written. */
@Internal
@NullMarked
package org.cnoma.analysis.read;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
