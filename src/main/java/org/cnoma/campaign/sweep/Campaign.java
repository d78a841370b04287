package org.cnoma.campaign.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cnoma.analysis.read.CampaignFolder;
import org.cnoma.campaign.Fingerprints;
import org.cnoma.campaign.FolderLock;
import org.cnoma.input.BadInputException;
import org.cnoma.input.InputCache;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;

/** A campaign's folder, locked for this process, with the plan that it holds. */
public final class Campaign implements Closeable {
  private final Path folder;
  private final Plan plan;
  private final FolderLock lock;

  private Campaign(Path folder, Plan plan, FolderLock lock) {
    this.folder = folder;
    this.plan = plan;
    this.lock = lock;
  }

  /**
   * Starts a plan in a new or empty folder. If the folder already holds a campaign, the plan must
   * include all of its points, and the campaign is extended.
   */
  public static Campaign start(Plan plan, Path folder) throws IOException {
    if (Files.exists(folder) && !CampaignFolder.isCampaign(folder)) {
      requireUnused(folder);
    }
    FolderLock lock = FolderLock.acquire(Files.createDirectories(folder));
    try {
      Plan placed =
          CampaignFolder.isCampaign(folder)
              ? extendUnderItsDefaults(read(folder, plan.cache()), plan, folder)
              : plan;
      PlanFiles.write(placed, folder);
      return new Campaign(folder, placed, lock);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Goes on with the plan that a folder holds. */
  public static Campaign resume(Path folder) throws IOException {
    Plan plan = read(folder, new InputCache());
    return new Campaign(folder, plan, FolderLock.acquire(folder));
  }

  /** Whether a run's folder lies where a campaign keeps its runs. */
  public static boolean holds(Path runFolder) throws IOException {
    Path point = runFolder.toRealPath().resolveSibling("");
    Path campaign = point.resolveSibling("").resolveSibling("");
    return CampaignFolder.isCampaign(campaign)
        && CampaignFolder.open(campaign).points().stream()
            .anyMatch(each -> each.folder().equals(point));
  }

  private static Plan read(Path folder, InputCache cache) throws IOException {
    requireUnchanged(PlanFiles.readInputs(folder).values(), folder, cache);
    return PlanFiles.read(folder, cache);
  }

  /**
   * Returns an input file after checking that it has not changed, since a run may start days after
   * its campaign.
   */
  Path unchanged(Path file) {
    try {
      requireUnchanged(
          plan.inputs().stream().filter(input -> input.file().equals(file)).toList(),
          folder,
          plan.cache());
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void requireUnchanged(Collection<Plan.Input> inputs, Path folder, InputCache cache)
      throws IOException {
    List<String> faults = new ArrayList<>();
    for (Plan.Input input : inputs) {
      if (!Files.isRegularFile(input.file())
          || !Fingerprints.of(input.file(), cache).equals(input.digest())) {
        faults.add(
            input.file()
                + (": has changed or gone since " + folder + " began.")
                + " Put the old file back, or choose another folder");
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
  }

  /**
   * Refuses a folder with other content than a killed start leaves, which is plan.json and the
   * points' scenarios.
   */
  private static void requireUnused(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": is a file; choose a new or an empty folder");
    }
    Set<String> harmless =
        Files.exists(folder.resolve(PlanFiles.GOAL))
            ? Set.of(PlanFiles.GOAL, "runs")
            : Set.<String>of();
    try (Stream<Path> files = Files.list(folder)) {
      if (!files
          .map(file -> String.valueOf(file.getFileName()))
          .allMatch(name -> name.startsWith(".") || harmless.contains(name))) {
        throw new BadInputException(
            folder + ": is not empty and holds no sweep; choose a new or an empty folder");
      }
    }
  }

  /**
   * Extends a campaign with the defaults of the release that began it. The command that started a
   * campaign thus still continues it after a default has changed.
   */
  private static Plan extendUnderItsDefaults(Plan earlier, Plan plan, Path folder) {
    if (!PlanFiles.begunByReleaseOne(folder)) {
      return extend(earlier, plan, folder);
    }
    List<Point> points =
        plan.points().stream().map(point -> point.withEarlierDefaults(plan.cache())).toList();
    return extend(earlier, plan.with(points), folder);
  }

  /** The new plan, with the earlier points in the folders that they have. */
  private static Plan extend(Plan earlier, Plan plan, Path folder) {
    String advice = ". Its runs are never overwritten; choose another folder, or delete this one";
    if (earlier.comparison() != plan.comparison() || !earlier.varied().equals(plan.varied())) {
      throw new BadInputException(
          folder + ": holds a campaign that varies " + earlier.varied() + advice);
    }
    Map<List<String>, Point> known = new LinkedHashMap<>();
    earlier.points().forEach(point -> known.put(point.values(), point));
    Map<List<String>, Point> unnamed = new LinkedHashMap<>(known);
    plan.points().forEach(point -> unnamed.remove(point.values()));
    List<Point> points = new ArrayList<>();
    int nextFolder = earlier.points().size();
    for (Point point : plan.points()) {
      // The earlier point's text was resolved a second time when it was read from the folder, with
      // all its defaults given. Treat this point alike, so that the texts can be compared.
      Settings stored = Settings.parse(point.yaml()).asStored().withCache(plan.cache());
      String again = Scenario.read(stored).settings().resolvedYaml();
      Point old = known.get(point.values());
      if (old == null) {
        old = takeTwin(unnamed.values(), again);
      } else if (!old.yaml().equals(again)) {
        throw new BadInputException(
            folder + ": was run with other settings: " + difference(old.yaml(), again) + advice);
      }
      points.add(point.in(old != null ? old.folder() : Point.folderOf(nextFolder++)));
    }
    if (!unnamed.isEmpty()) {
      String lacking = earlier.describe(unnamed.values().iterator().next());
      throw new BadInputException(
          folder + ": also holds " + lacking + ", which this command lacks" + advice);
    }
    return plan.with(points);
  }

  /**
   * Removes and returns the point with the same resolved scenario, if there is one. Its label may
   * differ, since a file is typed as another path from another working folder.
   */
  private static @Nullable Point takeTwin(Collection<Point> points, String yaml) {
    Optional<Point> twin = points.stream().filter(point -> point.yaml().equals(yaml)).findFirst();
    twin.ifPresent(points::remove);
    return twin.orElse(null);
  }

  private static String difference(String oldYaml, String newYaml) {
    List<String> before = oldYaml.lines().map(String::strip).toList();
    List<String> now = newYaml.lines().map(String::strip).toList();
    int line = 0;
    while (line < Math.min(before.size(), now.size()) - 1
        && before.get(line).equals(now.get(line))) {
      line++;
    }
    return "'" + before.get(line) + "' where there is now '" + now.get(line) + "'";
  }

  public Path folder() {
    return folder;
  }

  public Plan plan() {
    return plan;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
