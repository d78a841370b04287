package org.cnoma.paper;

/** One point of a figure: an even number of users, the means of their gains, and the powers. */
record Setup(
    int users,
    int meanStrongDb,
    int meanWeakDb,
    int meanD2dDb,
    int meanSiDb,
    int bsPowerDbm,
    int relayBudgetDbm) {
  /** What each user needs, in bit/s/Hz. */
  static final double MIN_RATE = 1;

  int pairs() {
    return users / 2;
  }
}
