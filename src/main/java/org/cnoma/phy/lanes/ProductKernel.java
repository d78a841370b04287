package org.cnoma.phy.lanes;

/** Works out sums of complex products. The scalar and the vector kernel give the same bits. */
interface ProductKernel {
  /** With one term, the output may be x itself. */
  void run(Products job);
}
