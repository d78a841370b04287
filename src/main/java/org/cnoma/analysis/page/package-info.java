/** Builds a report: one HTML file that holds its data, its styles and its scripts. */
@Internal
@NullMarked
package org.cnoma.analysis.page;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
