/**
 * Finds the scheduler, channel and traffic that a scenario names in a source file, a jar or a
 * program, runs them, and checks what they give.
 */
@Internal
@NullMarked
package org.cnoma.plugins;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
