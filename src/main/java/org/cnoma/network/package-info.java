/** Base stations and UEs as SSJ entities, and the trace sources that tell what they do. */
@NullMarked
package org.cnoma.network;

import org.jspecify.annotations.NullMarked;
