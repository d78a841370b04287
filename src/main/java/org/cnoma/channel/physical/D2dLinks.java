package org.cnoma.channel.physical;

import java.util.Objects;
import org.cnoma.channel.fading.Fading;
import org.cnoma.channel.geometry.GroundPoint;
import org.cnoma.channel.geometry.WrapAround;
import org.cnoma.channel.propagation.D2dPropagation;
import org.cnoma.channel.propagation.Decibels;
import org.cnoma.state.Seed;
import org.jspecify.annotations.Nullable;

/**
 * Computes the gains between users. A link's gain depends only on its two users, and is the same in
 * both directions. An instance holds scratch values, so each cell or thread needs its own.
 */
final class D2dLinks {
  private final PlacedUsers users;
  private final D2dPropagation propagation;
  private final WrapAround wrapAround;
  private final LinkBudget linkBudget;
  private final Fading.@Nullable Link faded;
  private final boolean dependsOnLineOfSight;
  private final GroundPoint offset = new GroundPoint();

  D2dLinks(PlacedUsers users, PhysicalModel model, @Nullable Fading fading) {
    this.users = users;
    propagation = model.d2dPropagation();
    wrapAround = model.layout().area().wrapAround();
    linkBudget = model.linkBudget();
    faded = fading == null ? null : fading.newLink();
    dependsOnLineOfSight = fading != null && fading.dependsOnLineOfSight();
  }

  /** The SNR for a watt on one RB, without fading. */
  float meanGain(PlacedUser a, PlacedUser b) {
    return linkBudget.snrPerWatt(
        Decibels.toRatio(
            -propagation.lossDb(metres(a, b), a.terminal, b.terminal, key(a, b), covered(a, b))));
  }

  /**
   * Selects the fading of a pair's link, in a channel that has fading. The result is valid until
   * the next call. The link moves at sqrt(v1^2 + v2^2), which gives the true RMS Doppler spread as
   * long as both users' speeds are constant.
   */
  Fading.Link fading(int from, int to) {
    Fading.Link link = Objects.requireNonNull(faded);
    PlacedUser a = users.get(from);
    PlacedUser b = users.get(to);
    long key = key(a, b);
    boolean los =
        dependsOnLineOfSight
            && a.terminal.indoor() == b.terminal.indoor()
            && propagation.hasLineOfSight(metres(a, b), a.terminal, b.terminal, key, covered(a, b));
    double moved = offset.set(a.wavelengthsAt(users.tti()), b.wavelengthsAt(users.tti())).length();
    link.select(Seed.mix(key, -1), los, users.tti(), moved);
    return link;
  }

  private double metres(PlacedUser a, PlacedUser b) {
    GroundPoint from = a.trajectory.position();
    GroundPoint to = b.trajectory.position();
    double rise = a.terminal.heightMetres() - b.terminal.heightMetres();
    return Math.sqrt(
        wrapAround.shorten(offset.set(to.x - from.x, to.y - from.y)).lengthSquared() + rise * rise);
  }

  private static long key(PlacedUser a, PlacedUser b) {
    return Seed.mix(a.key + b.key, 0);
  }

  private static double covered(PlacedUser a, PlacedUser b) {
    return a.trajectory.odometerMetres() + b.trajectory.odometerMetres();
  }
}
