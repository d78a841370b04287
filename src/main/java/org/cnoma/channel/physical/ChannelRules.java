package org.cnoma.channel.physical;

import java.util.Optional;
import org.cnoma.channel.FadingRule;
import org.cnoma.channel.PathLossRule;
import org.cnoma.state.RunningPlugins;

/** The plug-ins that replace one part of a channel with positions. */
public record ChannelRules(
    Optional<RunningPlugins.Starter<PathLossRule>> pathLoss,
    Optional<RunningPlugins.Starter<FadingRule>> fading) {
  public static final ChannelRules NONE = new ChannelRules(Optional.empty(), Optional.empty());
}
