package org.cnoma.channel.replay;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cnoma.channel.replay.GainKey.Link;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;

/**
 * Assembles the series of a log into users and their links, and checks that no series is missing.
 */
final class LogAssembly {
  private final Path file;
  private final Map<GainKey, GainRows> series = new LinkedHashMap<>();
  private final String snrHeading;
  private final KeyColumns keys;
  private final List<Integer> bands;

  /** The links that have a value, each by its wideband key. */
  private final Set<GainKey> links = new LinkedHashSet<>();

  LogAssembly(Path file, Map<GainKey, GainRows> all, String snrHeading, KeyColumns keys) {
    this.file = file;
    this.snrHeading = snrHeading;
    this.keys = keys;
    all.forEach(
        (key, rows) -> {
          if (!rows.track().isEmpty()) {
            links.add(key.wideband());
          }
          // A single row without a value, such as one cut short, does not make a user.
          if (!rows.track().isEmpty() || rows.rows() > 1) {
            series.put(key, rows);
          }
        });
    bands =
        series.keySet().stream()
            .filter(key -> key.band() != GainKey.WIDEBAND && trackOf(key).isPresent())
            .map(GainKey::band)
            .distinct()
            .sorted()
            .toList();
  }

  SnrLog build() {
    if (links.isEmpty()) {
      throw new BadInputException(
          (file + ": holds no SNR: the column " + snrHeading + " has no value in any row.")
              + " Use a log that measured it, or name another column with "
              + LogFormat.SNR_COLUMN.key());
    }
    long origin = series.values().stream().mapToLong(GainRows::firstNanos).min().orElseThrow();
    long latest = series.values().stream().mapToLong(GainRows::lastNanos).max().orElseThrow();
    long step = meanStep(Set.of(Link.BS)).or(() -> meanStep(Set.of(Link.values()))).orElse(1L);
    List<SnrLog.User> users = users();
    return new SnrLog(
        users,
        new SnrLog.Bands(keys.bandHeading(), keys.hasSubBands(), bands),
        origin,
        latest - origin + step,
        step,
        users.stream().mapToLong(user -> user.senders().size()).sum() / 2);
  }

  private Optional<Long> meanStep(Set<Link> kinds) {
    double spans = 0;
    long steps = 0;
    for (Map.Entry<GainKey, GainRows> entry : series.entrySet()) {
      if (kinds.contains(entry.getKey().link())) {
        spans += (double) (entry.getValue().lastNanos() - entry.getValue().firstNanos());
        steps += entry.getValue().steps();
      }
    }
    return steps == 0 ? Optional.empty() : Optional.of(Math.round(spans / steps));
  }

  private List<SnrLog.User> users() {
    List<List<String>> names = names();
    Map<List<String>, Integer> numbers = new HashMap<>();
    List<SortedMap<Integer, SnrLog.Link>> senders = new ArrayList<>();
    for (List<String> name : names) {
      numbers.put(name, senders.size());
      senders.add(new TreeMap<>());
    }
    for (GainKey key : links) {
      if (key.link() == Link.D2D) {
        senders.get(numberOf(key.user(), numbers)).put(numberOf(key.sender(), numbers), link(key));
      }
    }
    List<SnrLog.User> users = new ArrayList<>();
    for (List<String> name : names) {
      GainKey downlink = new GainKey(name, Link.BS, List.of(), GainKey.WIDEBAND);
      if (!links.contains(downlink)) {
        throw withoutDownlink(name);
      }
      GainKey self = new GainKey(name, Link.SI, List.of(), GainKey.WIDEBAND);
      users.add(
          new SnrLog.User(
              GainKey.name(name),
              link(downlink),
              Optional.of(self).filter(links::contains).map(this::link),
              senders.get(users.size())));
    }
    addReverseLinks(senders);
    return users;
  }

  /**
   * The users' names, in numerical order if all are numbers, and otherwise in order of appearance.
   */
  private List<List<String>> names() {
    List<List<String>> names =
        new ArrayList<>(series.keySet().stream().map(GainKey::user).distinct().toList());
    if (names.stream()
        .flatMap(List::stream)
        .allMatch(part -> Numbers.parseExact(part).isPresent())) {
      names.sort((one, other) -> Arrays.compare(asNumbers(one), asNumbers(other)));
    }
    return names;
  }

  private static BigDecimal[] asNumbers(List<String> name) {
    return name.stream()
        .map(part -> Numbers.parseExact(part).orElseThrow())
        .toArray(BigDecimal[]::new);
  }

  private int numberOf(List<String> name, Map<List<String>, Integer> numbers) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw withoutDownlink(name);
    }
    return number;
  }

  /** A D2D link that the log gives in one direction only holds in both. */
  private static void addReverseLinks(List<SortedMap<Integer, SnrLog.Link>> senders) {
    for (int receiver = 0; receiver < senders.size(); receiver++) {
      for (Map.Entry<Integer, SnrLog.Link> from : senders.get(receiver).entrySet()) {
        senders.get(from.getKey()).putIfAbsent(receiver, from.getValue());
      }
    }
  }

  /**
   * Assembles a link. If it has rows for only some bands, its wideband rows stand in for the other
   * bands.
   */
  private SnrLog.Link link(GainKey key) {
    Optional<Track> wideband = trackOf(key);
    List<Optional<Track>> own =
        bands.stream()
            .map(band -> trackOf(new GainKey(key.user(), key.link(), key.sender(), band)))
            .toList();
    if (own.stream().allMatch(Optional::isEmpty)) {
      return new SnrLog.Link(wideband, List.of());
    }
    if (wideband.isEmpty() && own.contains(Optional.empty())) {
      throw lacksBand(key, bands.get(own.indexOf(Optional.empty())));
    }
    return new SnrLog.Link(
        wideband, own.stream().map(track -> track.or(() -> wideband).orElseThrow()).toList());
  }

  private Optional<Track> trackOf(GainKey key) {
    return Optional.ofNullable(series.get(key)).map(GainRows::track).filter(t -> !t.isEmpty());
  }

  private BadInputException withoutDownlink(List<String> name) {
    return new BadInputException(
        (file + ": the column " + snrHeading + " has no value for user ")
            + (Words.quote(GainKey.name(name)) + " from the base station"));
  }

  private BadInputException lacksBand(GainKey key, int band) {
    String heading = keys.bandHeading();
    String sender =
        key.sender().isEmpty() ? "" : " from " + Words.quote(GainKey.name(key.sender()));
    return new BadInputException(
        (file + ": user " + Words.quote(GainKey.name(key.user())) + " has no value" + sender)
            + (" for " + heading + " " + band + ", which other rows have. Add one, or a row with")
            + (" an empty " + heading + ". If the column counts RBs and does not number them, put")
            + (" it under " + LogFormat.IGNORED.key()));
  }
}
