/** The command line: arguments in, text out. */
@Internal
@NullMarked
package org.cnoma.cli;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
