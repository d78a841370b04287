/**
 * Rates, power control and pairing of cooperative NOMA: plain mathematics, with no simulator and no
 * input or output.
 *
 * <p>{@link org.cnoma.engine.PowerControl} solves one pair and {@link org.cnoma.engine.CellSolver}
 * a whole cell. Problems, solutions and solvers are mutable so that a steady TTI allocates nothing;
 * none of them is thread-safe. All gains are linear and relative to the noise.
 */
@NullMarked
package org.cnoma.engine;

import org.jspecify.annotations.NullMarked;
