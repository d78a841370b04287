/**
 * The clustered channel of TR 38.901, clause 7.5: large-scale parameters, clusters and rays, and
 * the matrices that the rays add up to.
 */
@Internal
@NullMarked
package org.cnoma.channel.clustered;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;
