/** Runs: the run folder, checkpoints and resuming. */
@NullMarked
package org.cnoma.campaign;

import org.jspecify.annotations.NullMarked;
