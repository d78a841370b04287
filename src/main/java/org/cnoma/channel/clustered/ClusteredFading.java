package org.cnoma.channel.clustered;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.channel.geometry.SiteLayout;
import org.cnoma.channel.propagation.LargeScaleMaps;
import org.cnoma.channel.propagation.SitePropagation;
import org.cnoma.engine.VectorChoice;
import org.cnoma.state.Seed;

/**
 * The clustered channel of one run: the sites' maps, a {@link RayTracker} for each thread, and the
 * kernels. Different users may be worked on side by side.
 */
public final class ClusteredFading {
  private static final long ENTRIES_BEFORE_VECTORS = 500_000;

  private final ClusteredModel model;
  private final SiteLayout layout;
  private final List<LargeScaleMaps> maps;
  private final long usersKey;
  private final List<RayTracker> trackers = new ArrayList<>();
  private final VectorChoice<RaySums> choice =
      new VectorChoice<>(
          RaySums.class, new ScalarRaySums(), "VectorRaySums", ENTRIES_BEFORE_VECTORS);
  private RaySums sums = choice.next(0);

  /** Draws the maps of the large-scale parameters, beside those of the sites' shadowing. */
  public ClusteredFading(
      ClusteredModel model, SiteLayout layout, List<SitePropagation> sites, Seed seed) {
    this.model = model;
    this.layout = layout;
    Seed mapSeeds = seed.child("maps");
    maps =
        IntStream.range(0, sites.size())
            .mapToObj(
                site ->
                    new LargeScaleMaps(
                        sites.get(site), LargeScaleLaw.VARIABLES - 1, mapSeeds.child(site)))
            .toList();
    usersKey = seed.child("users").key();
    useThreads(1);
  }

  public ClusteredModel model() {
    return model;
  }

  /** Makes sure that each of this many threads has a tracker. */
  public void useThreads(int threads) {
    while (trackers.size() < threads) {
      trackers.add(new RayTracker(model, layout, maps, usersKey));
    }
  }

  public RayTracker tracker(int thread) {
    return trackers.get(thread);
  }

  /**
   * Picks the scalar or the vector kernels for an update of this many links. No other thread may
   * use this object meanwhile.
   */
  public void expect(int links) {
    int entries = model.ports().atUe() * model.ports().atBaseStation();
    sums = choice.next((long) links * Math.max(4, entries));
  }

  /**
   * Brings the matrices of one of a user's links up to date, and says whether they have changed.
   *
   * @param meanSnr the mean SNR from the cell's port 0, antenna gains included
   * @param wavelengths how far the user has moved along its heading
   */
  public boolean update(
      UserRays user, int link, int cell, double meanSnr, double wavelengths, int thread) {
    return trackers
        .get(thread)
        .update(user, link, cell, meanSnr, MatrixSynthesis.steps(wavelengths), sums);
  }
}
