package org.cnoma.mac;

import org.cnoma.input.Internal;

/**
 * The size of the arrays in which an agent sees a cell.
 *
 * @param users more than any cell is expected to have at one time, or exactly as many
 */
@Internal
public record CellSize(int users, int resourceBlocks) {}
