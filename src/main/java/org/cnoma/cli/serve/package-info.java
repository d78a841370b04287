/** The simulator's side of the Python package: episodes and the engine, over standard streams. */
@Internal
@NullMarked
package org.cnoma.cli.serve;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
