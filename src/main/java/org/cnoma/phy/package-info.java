/** Superposed transmissions, SIC and combining: what gets decoded on the true channel. */
@NullMarked
package org.cnoma.phy;

import org.jspecify.annotations.NullMarked;
