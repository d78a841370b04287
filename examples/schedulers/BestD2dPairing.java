import org.cnoma.mac.CellState;
import org.cnoma.schedulers.PairingRule;

/** Only the pairing: from the weakest up, each user takes the stronger one that it hears best. */
public final class BestD2dPairing implements PairingRule {
  @Override
  public void pair(CellState cell, Pairs pairs) {
    boolean[] taken = new boolean[cell.users()];
    for (int left = cell.users(); left >= 2; left -= 2) {
      int weak = -1;
      for (int user = 0; user < cell.users(); user++) {
        if (!taken[user] && (weak < 0 || cell.snr(user) < cell.snr(weak))) {
          weak = user;
        }
      }
      taken[weak] = true;
      int strong = -1;
      for (int user = 0; user < cell.users(); user++) {
        if (!taken[user]
            && (strong < 0 || cell.d2dGain(user, weak, 1) > cell.d2dGain(strong, weak, 1))) {
          strong = user;
        }
      }
      taken[strong] = true;
      pairs.add(strong, weak);
    }
  }
}
