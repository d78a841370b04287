/** What makes a run repeatable: keyed random streams, exact time, and state that can be saved. */
@NullMarked
package org.cnoma.state;

import org.jspecify.annotations.NullMarked;
