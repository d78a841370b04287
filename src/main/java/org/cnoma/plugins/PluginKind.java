package org.cnoma.plugins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cnoma.channel.Channel;
import org.cnoma.channel.FadingRule;
import org.cnoma.channel.PathLossRule;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.PairingRule;
import org.cnoma.schedulers.PowerRule;
import org.cnoma.settings.Setting;
import org.cnoma.traffic.TrafficModel;
import org.cnoma.traffic.TrafficSource;

/**
 * The parts of a simulation that a plug-in can replace. Each kind has a section of the scenario. A
 * new kind is also read in {@code ModelPlugins}, and its values are checked in a wrapper such as
 * {@code CheckedFading}.
 */
public enum PluginKind {
  SCHEDULER("scheduler", "name", List.of(Scheduler.class, PairingRule.class, PowerRule.class)),
  CHANNEL("channel", "model", List.of(Channel.class)),
  PATH_LOSS("path_loss", "model", List.of(PathLossRule.class)),
  FADING("fading", "model", List.of(FadingRule.class)),
  TRAFFIC("traffic", "model", List.of(TrafficModel.class, TrafficSource.class));

  private final String section;
  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives a list that cannot change.
  private final List<Class<?>> interfaces;

  PluginKind(String section, String key, List<Class<?>> interfaces) {
    this.section = section;
    this.key = section + "." + key;
    this.interfaces = interfaces;
  }

  /** The key that names a plug-in of this kind. */
  public String key() {
    return key;
  }

  /** The setting that picks one of a jar's plug-ins. */
  Setting<String> choiceInJar() {
    return Setting.text(
            section + ".plugin", "", "Which plug-in of a jar to take, if it holds several.")
        .withoutDefault();
  }

  String section() {
    return section;
  }

  /** Its name in messages. */
  String noun() {
    return section.replace('_', ' ');
  }

  /** A class must implement one of these. */
  List<Class<?>> interfaces() {
    return interfaces;
  }

  boolean includes(Class<?> type) {
    return interfaces.stream().anyMatch(each -> each.isAssignableFrom(type));
  }

  /** The keys of its section that keep their effect under a plug-in. */
  List<String> takenKeys() {
    List<String> keys = new ArrayList<>(List.of(key, choiceInJar().key()));
    if (this == TRAFFIC) {
      keys.addAll(List.of("traffic.queue_limit", "traffic.drop_late"));
    } else if (this == FADING) {
      keys.add("fading.min_speed");
    }
    return keys;
  }

  /**
   * For an error message: the interfaces of this kind and, if a class that was found is a plug-in
   * of another kind, the key under which it belongs.
   */
  String needs(List<Class<?>> found) {
    String names = interfaces.stream().map(Class::getName).collect(Collectors.joining(", "));
    return names.replaceFirst(", (?=[^,]*$)", " or ")
        + Arrays.stream(values())
            .filter(kind -> found.stream().anyMatch(kind::includes))
            .findFirst()
            .map(kind -> "; it is a plug-in for " + kind.key)
            .orElse("");
  }
}
