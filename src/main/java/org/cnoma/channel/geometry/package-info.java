/** Where things are: sites, their sectors and antennas, wrap-around, and the area users are in. */
@Internal
@NullMarked
package org.cnoma.channel.geometry;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
