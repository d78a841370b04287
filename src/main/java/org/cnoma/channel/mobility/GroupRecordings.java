package org.cnoma.channel.mobility;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cnoma.channel.Stay;
import org.cnoma.settings.Settings;

/** Distributes the nodes of movement files among the groups of users that follow them. */
public final class GroupRecordings {
  private final List<Mobility> byGroup;

  public GroupRecordings(List<Mobility> byGroup) {
    this.byGroup = List.copyOf(byGroup);
  }

  /** Each file that some group follows, once. */
  public List<Recording> all() {
    return byGroup.stream()
        .filter(Recording.class::isInstance)
        .map(Recording.class::cast)
        .distinct()
        .toList();
  }

  /** The number of nodes, if all groups follow one file. */
  public OptionalInt sharedNodes() {
    return byGroup.get(0) instanceof Recording recording
            && byGroup.stream().allMatch(recording::equals)
        ? OptionalInt.of(recording.routes().size())
        : OptionalInt.empty();
  }

  /** When each user of a group is in the network, if its file has them come and go. */
  public Optional<List<Stay>> stays(int group, List<Integer> countByGroup) {
    if (!(byGroup.get(group) instanceof Recording recording)) {
      return Optional.empty();
    }
    int taken = followers(recording, countByGroup.subList(0, group));
    return recording
        .stays()
        .map(all -> all.stream().skip(taken).limit(countByGroup.get(group)).toList());
  }

  /** Notes a fault if a file has too few nodes, and warns if some vehicles get no user. */
  public void checkUsers(Settings settings, List<Integer> countByGroup) {
    for (Recording recording : all()) {
      int users = followers(recording, countByGroup);
      int nodes = recording.routes().size();
      if (users > nodes) {
        MobilitySettings.rejectFile(settings, recording.shortage());
      } else if (users < nodes && recording.stays().isPresent()) {
        settings.warn(
            (recording.file() + ": only the first " + users + " of its " + nodes + " nodes are")
                + " users; users.count is the total over the whole run, not the number at its start");
      }
    }
  }

  /** How many users follow a file, among the groups that {@code countByGroup} covers. */
  private int followers(Recording recording, List<Integer> countByGroup) {
    return IntStream.range(0, countByGroup.size())
        .filter(group -> byGroup.get(group).equals(recording))
        .map(countByGroup::get)
        .sum();
  }
}
