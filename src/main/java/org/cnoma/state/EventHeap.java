package org.cnoma.state;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import org.cnoma.input.Internal;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.EventList;

/**
 * An SSJ event list in a binary heap. It allocates nothing, whereas SSJ's default splay tree makes
 * a node for each event.
 *
 * <p>It orders by time and priority alone, so it serves only a simulator whose events all come from
 * a {@link Timeline}, where no two tie.
 */
@Internal
public final class EventHeap implements EventList {
  private Event[] heap = new Event[16];
  private int size;

  @Override
  public void add(Event event) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    siftUp(size++, event);
  }

  @Override
  public @Nullable Event getFirst() {
    return size == 0 ? null : heap[0];
  }

  @Override
  public @Nullable Event removeFirst() {
    Event first = getFirst();
    if (first != null) {
      removeAt(0);
    }
    return first;
  }

  @Override
  public boolean remove(Event event) {
    for (int i = 0; i < size; i++) {
      if (heap[i].equals(event)) {
        removeAt(i);
        return true;
      }
    }
    return false;
  }

  private void removeAt(int index) {
    Event last = heap[--size];
    int hole = index;
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && before(heap[child + 1], heap[child])) {
        child++;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    if (index < size) {
      siftUp(hole, last);
    }
  }

  private void siftUp(int index, Event event) {
    int hole = index;
    while (hole > 0 && before(event, heap[(hole - 1) / 2])) {
      heap[hole] = heap[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    heap[hole] = event;
  }

  private static boolean before(Event first, Event second) {
    return first.time() < second.time()
        || (first.time() == second.time() && first.priority() < second.priority());
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public void clear() {
    size = 0;
  }

  @Override
  public ListIterator<Event> listIterator() {
    List<Event> inOrder = Arrays.stream(heap, 0, size).sorted().toList();
    return inOrder.listIterator();
  }

  @Override
  public Iterator<Event> iterator() {
    return listIterator();
  }

  @Override
  public void addFirst(Event event) {
    throw unsupported();
  }

  @Override
  public void addBefore(Event event, Event other) {
    throw unsupported();
  }

  @Override
  public void addAfter(Event event, Event other) {
    throw unsupported();
  }

  @Override
  public Event getFirstOfClass(String name) {
    throw unsupported();
  }

  @Override
  public <E extends Event> E getFirstOfClass(Class<E> type) {
    throw unsupported();
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException("this list places events by time and priority only");
  }
}
