import java.util.Comparator;
import java.util.stream.IntStream;
import org.cnoma.mac.Antennas;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;

/**
 * A scheduler with precoders of its own. The two users with the lowest averages share the RBs, each
 * on a beam that is matched to the reported channel of its first port.
 */
public final class MatchedBeams implements Scheduler {
  @Override
  public boolean sharesRbs() {
    return true;
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    Antennas antennas =
        cell.antennas().orElseThrow(() -> new IllegalStateException("set arrays.bs_ports"));
    int[] neediest =
        IntStream.range(0, cell.users())
            .boxed()
            .sorted(Comparator.comparingDouble(cell::averageBps))
            .limit(2)
            .mapToInt(user -> user)
            .toArray();
    for (int place = 0; place < neediest.length; place++) {
      Grant grant = grants.serve(neediest[place]);
      for (int rb = 0; rb < cell.resourceBlocks(); rb++) {
        if (antennas.layersInUse(rb) + place < antennas.maxLayers()) {
          grant.addRb(rb);
        }
      }
      match(antennas, neediest[place], grant);
    }
  }

  private static void match(Antennas antennas, int user, Grant grant) {
    double[] real = new double[antennas.bsPorts()];
    double[] imaginary = new double[antennas.bsPorts()];
    for (int subband = 0; subband < antennas.subbands(); subband++) {
      for (int port = 0; port < antennas.bsPorts(); port++) {
        real[port] = antennas.real(user, subband, 0, port);
        imaginary[port] = -antennas.imaginary(user, subband, 0, port);
      }
      grant.precoder(0, subband, real, imaginary);
    }
  }
}
