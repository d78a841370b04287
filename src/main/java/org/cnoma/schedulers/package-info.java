/**
 * The built-in schedulers, written against the public interface of {@link org.cnoma.mac} alone, and
 * the hooks through which a plug-in changes a part of one.
 */
@NullMarked
package org.cnoma.schedulers;

import org.jspecify.annotations.NullMarked;
