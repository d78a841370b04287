/** A scenario's checked settings, and the network built from them. */
@NullMarked
package org.cnoma.scenario;

import org.jspecify.annotations.NullMarked;
