package org.cnoma.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A stream of events of one kind. The object that a subscriber gets is reused, so the subscriber
 * must copy what it wants to keep.
 *
 * @param <T> the type that describes an event
 */
public final class TraceSource<T> {
  private final List<Consumer<? super T>> subscribers = new ArrayList<>();

  TraceSource() {}

  /** Adds a subscriber. Subscribers are called in the order in which they were added. */
  public void subscribe(Consumer<? super T> subscriber) {
    subscribers.add(subscriber);
  }

  void fire(T event) {
    for (int i = 0; i < subscribers.size(); i++) {
      subscribers.get(i).accept(event);
    }
  }
}
