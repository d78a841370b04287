package org.cnoma.channel.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cnoma.channel.fading.FadedLinks;
import org.jspecify.annotations.Nullable;

/**
 * Holds the users who are present, both by user index and in the {@link UserBlock}s of their
 * regions. It also holds the current TTI.
 */
final class PlacedUsers {
  private final List<Region> regions;
  private final Function<Region, UserBlock> newBlock;
  private final List<UserBlock> blocks = new ArrayList<>();
  private @Nullable PlacedUser[] users = new PlacedUser[0];
  private int indexCount;
  private long tti = -1;

  PlacedUsers(List<Region> regions, Function<Region, UserBlock> newBlock) {
    this.regions = regions;
    this.newBlock = newBlock;
  }

  /** The length that an array indexed by user index must have. */
  int capacity() {
    return users.length;
  }

  /** One more than the highest user index so far. */
  int indexCount() {
    return indexCount;
  }

  /** The latest TTI, or -1 before the first. */
  long tti() {
    return tti;
  }

  List<Region> regions() {
    return regions;
  }

  List<UserBlock> blocks() {
    return blocks;
  }

  @Nullable PlacedUser find(int userIndex) {
    return users[userIndex];
  }

  PlacedUser get(int userIndex) {
    return Objects.requireNonNull(users[userIndex], "no user has this index");
  }

  List<PlacedUser> present() {
    return Arrays.stream(users).filter(Objects::nonNull).toList();
  }

  /** Gives a user a lane in the region where it is. */
  void add(PlacedUser user) {
    if (user.userIndex >= users.length) {
      users = Arrays.copyOf(users, user.userIndex + user.userIndex / 4 + 16);
    }
    users[user.userIndex] = user;
    indexCount = Math.max(indexCount, user.userIndex + 1);
    blockWithRoom(regionOf(user)).add(user);
  }

  void remove(PlacedUser user) {
    users[user.userIndex] = null;
    user.block().remove(user);
  }

  boolean hasLeftItsRegion(PlacedUser user) {
    return user.block().region.index != regionOf(user).index;
  }

  void goTo(long tti) {
    this.tti = tti;
  }

  private Region regionOf(PlacedUser user) {
    return regions.get(regions.size() == 1 ? 0 : user.nearestSite);
  }

  private UserBlock blockWithRoom(Region region) {
    for (int i = 0; i < region.blocks.size(); i++) {
      if (region.blocks.get(i).userCount() < FadedLinks.LANES) {
        return region.blocks.get(i);
      }
    }
    UserBlock block = newBlock.apply(region);
    region.blocks.add(block);
    blocks.add(block);
    return block;
  }
}
