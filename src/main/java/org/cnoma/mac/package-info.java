/** The scheduler interface, the cell as a scheduler sees it, grants and HARQ. */
@NullMarked
package org.cnoma.mac;

import org.jspecify.annotations.NullMarked;
