package org.cnoma.plugins.agent;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.cnoma.input.BadInputException;
import org.cnoma.mac.CellSize;
import org.cnoma.mac.CellState;

/** Writes one cell's observations during one run, for training and for a trained policy alike. */
public final class Observer {
  private static final long MAX_NUMBERS = 50_000_000;

  /** The TTI, the cell and the number of free RBs. */
  private static final int HEAD = 3;

  private final List<UserFeature> features;
  private final int carrierRbs;
  private final int width;
  private final UserRows rows;

  /** Each row's average rate, and then the table of features by row. */
  private final double[] numbers;

  /** An observer whose rows are all empty. */
  public Observer(AgentRequest request, CellSize size) {
    features = request.features();
    carrierRbs = size.resourceBlocks();
    rows = new UserRows(request.maxUsers() > 0 ? request.maxUsers() : size.users());
    int columns = 0;
    for (UserFeature feature : features) {
      columns += widthOf(feature);
    }
    width = columns;
    if ((long) rows.count() * width > MAX_NUMBERS) {
      throw new BadInputException(
          ("an observation of " + rows.count() + " rows and " + width + " columns is too large;")
              + (" the limit is " + MAX_NUMBERS + " numbers"));
    }
    numbers = new double[rows.count() * (1 + width)];
  }

  private int widthOf(UserFeature feature) {
    return switch (feature) {
      case D2D_GAIN -> rows.count();
      case SNR_PER_RB -> carrierRbs;
      default -> 1;
    };
  }

  /** The number of rows, and then a line for each feature with its name, width and bounds. */
  public String layout() {
    StringBuilder text = new StringBuilder().append(rows.count());
    for (UserFeature feature : features) {
      text.append('\n').append(feature.key()).append(' ').append(widthOf(feature));
      text.append(' ').append(feature.low()).append(' ').append(feature.high());
    }
    return text.toString();
  }

  public UserRows rows() {
    return rows;
  }

  /** The length of what {@link #write} writes. */
  public int bytes() {
    return Long.BYTES * (HEAD + rows.count()) + Double.BYTES * numbers.length + rows.count();
  }

  /** Writes the head, each row's UE, the numbers and the mask. Empty rows hold zeros. */
  public void write(CellState cell, ByteBuffer out) {
    rows.update(cell);
    int count = rows.count();
    Arrays.fill(numbers, 0);
    out.putLong(cell.tti()).putLong(cell.cell()).putLong(cell.resourceBlocks());
    for (int row = 0; row < count; row++) {
      out.putLong(rows.ueIn(row));
    }
    for (int user = 0; user < rows.listed(); user++) {
      numbers[rows.rowOf(user)] = cell.averageBps(user);
    }
    int column = count;
    for (int i = 0; i < features.size(); i++) {
      fill(cell, features.get(i), column);
      column += widthOf(features.get(i));
    }
    for (double number : numbers) {
      out.putDouble(number);
    }
    for (int row = 0; row < count; row++) {
      out.put((byte) (rows.hasData(row) ? 1 : 0));
    }
  }

  private void fill(CellState cell, UserFeature feature, int firstColumn) {
    for (int user = 0; user < rows.listed(); user++) {
      int at = firstColumn + rows.rowOf(user) * width;
      if (feature == UserFeature.D2D_GAIN) {
        for (int weak = 0; weak < rows.withData(); weak++) {
          numbers[at + rows.rowOf(weak)] =
              weak == user ? 0 : feature.clip(cell.d2dGain(user, weak, 1));
        }
      } else if (feature == UserFeature.SNR_PER_RB) {
        for (int rb = 0; rb < cell.resourceBlocks(); rb++) {
          numbers[at + rb] = feature.clip(cell.snr(user, rb));
        }
      } else {
        numbers[at] = feature.of(cell, user);
      }
    }
  }
}
