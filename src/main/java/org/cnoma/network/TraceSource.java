package org.cnoma.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A stream of one kind of happening. The object that a subscriber gets is reused, so it must copy
 * what it wants to keep.
 *
 * @param <T> what each happening is told by
 */
public final class TraceSource<T> {
  private final List<Consumer<? super T>> subscribers = new ArrayList<>();

  TraceSource() {}

  /** Adds a subscriber. Subscribers are called in the order in which they were added. */
  public void subscribe(Consumer<? super T> subscriber) {
    subscribers.add(subscriber);
  }

  void fire(T happening) {
    for (int i = 0; i < subscribers.size(); i++) {
      subscribers.get(i).accept(happening);
    }
  }
}
