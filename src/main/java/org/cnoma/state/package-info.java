/** What makes a run repeatable: keyed random streams, and state that can be saved and restored. */
@NullMarked
package org.cnoma.state;

import org.jspecify.annotations.NullMarked;
