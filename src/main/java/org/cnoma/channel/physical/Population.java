package org.cnoma.channel.physical;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The users by slot, and the TTI that they are in. */
final class Population {
  private @Nullable User[] users = new User[0];
  private double[] wavelengths = new double[0];
  private int slots;
  private long tti = -1;

  /** The length that a row over the slots must have. */
  int capacity() {
    return users.length;
  }

  /** One more than the highest slot so far. */
  int slots() {
    return slots;
  }

  /** The latest TTI, or -1 before the first. */
  long tti() {
    return tti;
  }

  /** By slot: how far each user has moved, as its fading sees it. */
  double[] wavelengths() {
    return wavelengths;
  }

  @Nullable User find(int slot) {
    return users[slot];
  }

  User get(int slot) {
    return Objects.requireNonNull(users[slot], "the slot is free");
  }

  List<User> present() {
    return Arrays.stream(users).filter(Objects::nonNull).toList();
  }

  void add(User user) {
    if (user.slot >= users.length) {
      users = Arrays.copyOf(users, user.slot + user.slot / 4 + 16);
      wavelengths = Arrays.copyOf(wavelengths, users.length);
    }
    users[user.slot] = user;
    slots = Math.max(slots, user.slot + 1);
  }

  void remove(int slot) {
    users[slot] = null;
  }

  void goTo(long tti) {
    this.tti = tti;
  }

  void updateWavelengths() {
    for (int slot = 0; slot < slots; slot++) {
      User user = users[slot];
      wavelengths[slot] = user == null ? 0 : user.wavelengthsAt(tti);
    }
  }
}
