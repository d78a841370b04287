package org.cnoma.phy.link;

import java.util.Arrays;

/** Transport block sizes (3GPP TS 38.214, 5.1.3.2) and their code blocks (TS 38.212). */
final class TransportBlockSizes {
  static final int SUBCARRIERS_PER_RB = 12;

  private static final int MAX_ELEMENTS_PER_RB = 156;
  private static final int LARGEST_SMALL_BLOCK = 3824;
  private static final int CRC_BITS = 24;
  private static final int SHORT_CRC_BITS = 16;
  private static final int GRAPH_1_BITS = 8448;
  private static final int GRAPH_2_BITS = 3840;
  private static final int[] SMALL_SIZES = {
    24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 136, 144, 152, 160, 168, 176, 184,
    192, 208, 224, 240, 256, 272, 288, 304, 320, 336, 352, 368, 384, 408, 432, 456, 480, 504, 528,
    552, 576, 608, 640, 672, 704, 736, 768, 808, 848, 888, 928, 984, 1032, 1064, 1128, 1160, 1192,
    1224, 1256, 1288, 1320, 1352, 1416, 1480, 1544, 1608, 1672, 1736, 1800, 1864, 1928, 2024, 2088,
    2152, 2216, 2280, 2408, 2472, 2536, 2600, 2664, 2728, 2792, 2856, 2976, 3104, 3240, 3368, 3496,
    3624, 3752, 3824
  };

  private TransportBlockSizes() {}

  /** The resource elements of one RB that carry data. */
  static int dataElementsPerRb(int symbols, int overheadElements) {
    return Math.min(MAX_ELEMENTS_PER_RB, SUBCARRIERS_PER_RB * symbols - overheadElements);
  }

  /** The size for N = resource elements x code rate x modulation order x layers. */
  static int size(double unquantisedBits, double codeRate) {
    if (unquantisedBits <= LARGEST_SMALL_BLOCK) {
      int step = 1 << Math.max(3, Math.getExponent(unquantisedBits) - 6);
      int found = Arrays.binarySearch(SMALL_SIZES, ((int) unquantisedBits) / step * step);
      return SMALL_SIZES[found >= 0 ? found : -found - 1];
    }
    double withoutCrc = unquantisedBits - CRC_BITS;
    int step = 1 << (Math.getExponent(withoutCrc) - 5);
    int bits = Math.max(GRAPH_2_BITS, (int) Math.round(withoutCrc / step) * step) + CRC_BITS;
    int blocks = ceilDiv(bits, (codeRate <= 0.25 ? GRAPH_2_BITS : GRAPH_1_BITS) - CRC_BITS);
    return 8 * blocks * ceilDiv(bits, 8 * blocks) - CRC_BITS;
  }

  private static boolean usesGraph2(int size, double codeRate) {
    return size <= 292 || codeRate <= 0.25 || (size <= LARGEST_SMALL_BLOCK && codeRate <= 0.67);
  }

  /** The rate of the whole LDPC code word. Coded bits beyond it are repeats. */
  static double motherCodeRate(int size, double codeRate) {
    return usesGraph2(size, codeRate) ? 1 / 5.0 : 1 / 3.0;
  }

  static int codeBlocks(int size, double codeRate) {
    int largest = usesGraph2(size, codeRate) ? GRAPH_2_BITS : GRAPH_1_BITS;
    int bits = withCrc(size);
    return bits <= largest ? 1 : ceilDiv(bits, largest - CRC_BITS);
  }

  /** The bits of each code block, with the CRCs. */
  static double codeBlockBits(int size, int codeBlocks) {
    return codeBlocks == 1 ? withCrc(size) : (double) withCrc(size) / codeBlocks + CRC_BITS;
  }

  private static int withCrc(int size) {
    return size + (size > LARGEST_SMALL_BLOCK ? CRC_BITS : SHORT_CRC_BITS);
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
