package org.cnoma.channel.clustered;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cnoma.channel.array.PlanarArray;

/**
 * The places of an array's ports, where a place is a position that the polarisations share. Each
 * place is one step away from an earlier one. An array has at most four distinct steps, so a ray's
 * phasors at all places follow from at most four by multiplication.
 */
final class PortChain {
  /** By place, from 1 on: the place from which a step leads to it. */
  final int[] before;

  /** By place, from 1 on: the number of that step. */
  final int[] steps;

  /** By step: the first place to which it leads. */
  final int[] examples;

  PortChain(PlanarArray array) {
    before = new int[array.shape().places()];
    steps = new int[before.length];
    List<PlanarArray.Step> distinct = new ArrayList<>();
    IntStream.Builder firstPlaces = IntStream.builder();
    for (int place = 1; place < before.length; place++) {
      PlanarArray.Step step = array.stepTo(place);
      if (!distinct.contains(step)) {
        distinct.add(step);
        firstPlaces.add(place);
      }
      before[place] = array.placeBefore(place);
      steps[place] = distinct.indexOf(step);
    }
    examples = firstPlaces.build().toArray();
  }
}
