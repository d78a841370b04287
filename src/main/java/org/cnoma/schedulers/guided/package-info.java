/** The built-in schedulers, with an agent's weights or pairs in place of their own. */
@Internal
@NullMarked
package org.cnoma.schedulers.guided;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
