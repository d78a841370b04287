package org.cnoma.traffic;

import org.cnoma.input.Internal;
import org.cnoma.state.Checkpointed;

/** The source of a plug-in, which may hold something open for its user. */
@Internal
public interface PluginSource extends TrafficSource, Checkpointed {
  /** Called when the user leaves. */
  void release();
}
