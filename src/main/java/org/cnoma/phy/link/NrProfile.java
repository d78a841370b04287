package org.cnoma.phy.link;

/**
 * What an NR link is configured with.
 *
 * @param mcsTable 1 or 2
 * @param symbols the OFDM symbols of a slot that the shared channel gets
 * @param overheadElements the resource elements of an RB that go to pilots and other overhead
 * @param marginDb the SINR that decoding needs beyond the formula's
 * @param bitInformation whether the SINR mapping is {@link BitInformation}, and not {@link
 *     MeanCapacity}
 */
record NrProfile(
    int mcsTable,
    int symbols,
    int overheadElements,
    double marginDb,
    double targetErrorRate,
    boolean bitInformation) {
  SinrMapping mappingOf(Mcs mcs) {
    return bitInformation ? BitInformation.of(mcs.modulationOrder()) : MeanCapacity.MAPPING;
  }

  /** Each hop of a half-duplex grant has half the symbols, and needs all the pilots. */
  int dataElementsPerRb(boolean halfDuplex) {
    return TransportBlockSizes.dataElementsPerRb(
        halfDuplex ? symbols / 2 : symbols, overheadElements);
  }
}
