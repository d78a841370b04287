/** What the MAC keeps about each user, including its QoS targets. */
@Internal
@NullMarked
package org.cnoma.mac.user;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
