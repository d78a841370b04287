import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.mac.CellState;
import org.cnoma.mac.Grants;
import org.cnoma.mac.Scheduler;
import org.cnoma.schedulers.Plugin;

/** A scheduler for a jar: the file under META-INF/services beside it names this class. */
public final class Lottery implements Scheduler, Plugin {
  private UniformRandomProvider random;

  @Override
  public String name() {
    return "lottery";
  }

  @Override
  public String description() {
    return "Gives each TTI to a user drawn at random.";
  }

  @Override
  public void start(Context context) {
    random = context.random();
  }

  @Override
  public void schedule(CellState cell, Grants grants) {
    grants.serve(random.nextInt(cell.users())).addRbs(0, cell.resourceBlocks());
  }
}
