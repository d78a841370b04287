/**
 * Packet sources, and the queue that holds a user's packets until they are delivered or dropped.
 */
@NullMarked
package org.cnoma.traffic;

import org.jspecify.annotations.NullMarked;
