import org.cnoma.network.Network;
import org.cnoma.scenario.CellHelper;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A C-NOMA cell inside your own SSJ simulation: a controller sends commands to four robots. */
public final class Embedded {
  public static void main(String[] args) {
    Simulator simulator = new Simulator();
    simulator.init();
    Network cell =
        new CellHelper().set("users.count", 4).set("traffic.model", "none").install(simulator);

    new Event(simulator) {
      private int sent;

      @Override
      public void actions() {
        cell.send(sent % 4, 100_000);
        if (++sent < 8) {
          schedule(0.0025);
        }
      }
    }.schedule(0);

    cell.traces()
        .packets()
        .subscribe(
            packet -> {
              long micros = (packet.endNanos() - packet.arrivalNanos()) / 1000;
              int ue = packet.user().ue();
              System.out.println("UE " + ue + ": " + packet.fate() + " after " + micros + " us");
            });

    cell.runUntil(100);
  }
}
