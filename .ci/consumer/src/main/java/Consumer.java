import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cnoma.network.Network;
import org.cnoma.scenario.Scenario;

/** Simulates 10,000 TTIs of a scenario through the library, and prints the delivered bits. */
public final class Consumer {
  private long bits;

  public static void main(String[] args) throws IOException {
    Consumer sum = new Consumer();
    try (Network network = Scenario.load(Path.of(args[0]), List.of()).newNetwork()) {
      network
          .traces()
          .deliveries()
          .subscribe(
              grant -> {
                sum.bits += grant.strong().deliveredBits();
                sum.bits += grant.paired() ? grant.weak().deliveredBits() : 0;
              });
      network.runUntil(10_000);
    }
    System.out.println(sum.bits);
  }
}
