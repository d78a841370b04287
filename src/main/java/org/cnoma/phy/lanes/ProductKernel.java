package org.cnoma.phy.lanes;

import org.cnoma.channel.SubbandMatrices;

/** Works out sums of complex products. The scalar and the vector kernel give the same bits. */
interface ProductKernel {
  /** With one term, the output may be x itself. */
  void run(Products job);

  /** Sets out = a b^H, for the first rows of each. Most of an array's arithmetic is here. */
  void timesAdjoint(
      SubbandMatrices a, int aRows, SubbandMatrices b, int bRows, SubbandMatrices out);

  /** Multiplies some neighbouring entries of a matrix by a real factor for each sub-band. */
  void scale(SubbandMatrices matrix, int start, int entries, float[] factors, int factorsStart);
}
