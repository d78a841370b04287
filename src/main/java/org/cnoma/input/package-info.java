/** Reads files as people save them, and says what is wrong with one that cannot be read. */
@NullMarked
package org.cnoma.input;

import org.jspecify.annotations.NullMarked;
