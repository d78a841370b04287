/** What an agent of the Python package sees of a cell, and the messages that it exchanges. */
@Internal
@NullMarked
package org.cnoma.plugins.agent;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
