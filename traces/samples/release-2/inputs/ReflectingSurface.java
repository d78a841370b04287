import java.io.DataInput;
import java.io.DataOutput;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.channel.Channel;
import org.cnoma.schedulers.Plugin;
import org.cnoma.settings.Setting;
import org.cnoma.settings.Unit;
import org.cnoma.state.Stateful;

/**
 * A whole channel: every user is reached only by way of a reflecting surface of its own, whose N
 * elements bring their reflections into phase. With Rayleigh amplitudes h and g to and from each
 * element, SNR = s (sum of h g)^2, whose mean is s (N + N (N - 1) pi^2 / 16).
 */
public final class ReflectingSurface implements Channel, Plugin, Stateful {
  private static final Setting<Integer> ELEMENTS =
      Setting.integer("elements", 16, 1, 4096, "The elements of a surface, N.");
  private static final Setting<Double> ELEMENT_SNR =
      decibels("element_snr", "-20dB", "The mean SNR for 1 W by way of one element.");
  private static final Setting<Double> D2D_SNR =
      decibels("d2d_snr", "10dB", "The mean SNR for 1 W between two users.");

  private int elements;
  private double elementSnr;
  private double d2dSnr;
  private UniformRandomProvider random;

  @Override
  public List<Setting<?>> settings() {
    return List.of(ELEMENTS, ELEMENT_SNR, D2D_SNR);
  }

  @Override
  public void start(Context context) {
    elements = context.get(ELEMENTS);
    elementSnr =
        context.carrier().bsPowerWatts() * StrictMath.pow(10, context.get(ELEMENT_SNR) / 10);
    d2dSnr = StrictMath.pow(10, context.get(D2D_SNR) / 10);
    random = context.random();
  }

  @Override
  public void advance(long tti) {}

  @Override
  public void snr(int userIndex, double[] perBand) {
    double amplitude = 0;
    for (int element = 0; element < elements; element++) {
      amplitude += Math.sqrt(rayleighPower() * rayleighPower());
    }
    perBand[0] = elementSnr * amplitude * amplitude;
  }

  @Override
  public double d2dGain(int from, int to) {
    return d2dSnr * rayleighPower();
  }

  @Override
  public double selfInterference(int userIndex) {
    return 1;
  }

  // Its only state is the random stream, which is saved for it.
  @Override
  public void save(DataOutput out) {}

  @Override
  public void restore(DataInput in) {}

  private double rayleighPower() {
    return -StrictMath.log(1 - random.nextDouble());
  }

  private static Setting<Double> decibels(String key, String byDefault, String help) {
    return Setting.quantity(key, Unit.DECIBEL, byDefault, "-100dB", "100dB", help);
  }
}
