import java.io.DataInput;
import java.io.DataOutput;
import java.util.List;
import org.cnoma.channel.PathLossRule;
import org.cnoma.schedulers.Plugin;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Unit;
import org.cnoma.state.Stateful;

/**
 * Only the path loss: the mean air-to-ground loss of a base station that hovers at {@code
 * layout.height}. It adds to the loss of {@code channel.model: free-space}. At an elevation of e
 * degrees, a line of sight has the probability 1 / (1 + a exp(-b (e - a))). The defaults are the
 * usual ones for a city.
 */
public final class AerialBaseStation implements PathLossRule, Plugin, Stateful {
  private static final Setting<Double> A =
      Setting.number("a", 9.61, 0, 90, "The a of the probability of a line of sight.");
  private static final Setting<Double> B = Setting.number("b", 0.16, 0, 10, "Its b.");
  private static final Setting<Double> LOS_EXCESS =
      Setting.quantity(
          "los_excess",
          Unit.DECIBEL,
          "1dB",
          "0dB",
          "100dB",
          "The added loss with a line of sight.");
  private static final Setting<Double> NLOS_EXCESS =
      Setting.quantity(
          "nlos_excess", Unit.DECIBEL, "20dB", "0dB", "100dB", "The added loss without one.");

  private double a;
  private double b;
  private double losExcessDb;
  private double nlosExcessDb;

  @Override
  public List<Setting<?>> settings() {
    return List.of(A, B, LOS_EXCESS, NLOS_EXCESS);
  }

  @Override
  public void start(Context context) {
    a = context.get(A);
    b = context.get(B);
    losExcessDb = context.get(LOS_EXCESS);
    nlosExcessDb = context.get(NLOS_EXCESS);
  }

  @Override
  public double lossDb(Link link) {
    double elevation =
        Math.toDegrees(StrictMath.atan2(link.siteZ() - link.userZ(), link.groundDistanceMetres()));
    double los = 1 / (1 + a * StrictMath.exp(-b * (elevation - a)));
    return link.builtInLossDb() + los * losExcessDb + (1 - los) * nlosExcessDb;
  }

  @Override
  public boolean threadSafe() {
    return true;
  }

  // It has no state, and says so, so that a run resumes from its checkpoint.
  @Override
  public void save(DataOutput out) {}

  @Override
  public void restore(DataInput in) {}
}
