package org.cnoma.campaign.sweep;

import java.io.Serializable;
import org.cnoma.input.InputCache;
import org.jspecify.annotations.Nullable;

/**
 * The input files that an executor has parsed. Spark keeps one copy of a broadcast value on each
 * executor, so all the runs there share this cache.
 */
final class ExecutorCache implements Serializable {
  private static final long serialVersionUID = 1;

  private transient @Nullable InputCache cache;

  synchronized InputCache get() {
    if (cache == null) {
      cache = new InputCache();
    }
    return cache;
  }
}
