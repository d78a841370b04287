/** The files of a run: what they hold, the writers that fill them, and the summary. */
@NullMarked
package org.cnoma.trace;

import org.jspecify.annotations.NullMarked;
