/** Link models: the block that an SINR carries, and the chance of losing it. */
@NullMarked
package org.cnoma.phy.link;

import org.jspecify.annotations.NullMarked;
