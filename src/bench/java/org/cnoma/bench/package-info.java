/**
 * Benchmarks. {@code ./bench NAME} runs the {@code main} of {@code NameBench}, which prints a small
 * table of ratios to a peer that is measured in the same run.
 */
@NullMarked
package org.cnoma.bench;

import org.jspecify.annotations.NullMarked;
