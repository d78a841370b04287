package org.cnoma.mac;

import org.cnoma.input.Internal;

/**
 * The size of the arrays in which an agent sees a cell.
 *
 * @param users an upper estimate of the users that one cell has at a time
 */
@Internal
public record CellSize(int users, int resourceBlocks) {}
