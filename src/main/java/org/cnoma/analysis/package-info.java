/** Statistics, queries and reports over trace folders. */
@NullMarked
package org.cnoma.analysis;

import org.jspecify.annotations.NullMarked;
