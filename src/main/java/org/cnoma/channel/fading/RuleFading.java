package org.cnoma.channel.fading;

import org.cnoma.channel.Carrier;
import org.cnoma.channel.FadingRule;
import org.cnoma.state.Seed;

/** The fading that a plug-in's {@link FadingRule} gives. */
final class RuleFading implements Fading {
  private final FadingRule rule;
  private final boolean flat;
  private final int bands;

  /** Each thread has a reader of its own, since blocks are computed in parallel. */
  private final ThreadLocal<RuleLink> blockReaders = ThreadLocal.withInitial(RuleLink::new);

  RuleFading(FadingRule rule, Carrier carrier) {
    this.rule = rule;
    flat = rule.flat();
    bands = flat ? 1 : carrier.resourceBlocks();
  }

  @Override
  public boolean isFlat() {
    return flat;
  }

  @Override
  public boolean dependsOnLineOfSight() {
    return true;
  }

  @Override
  public boolean fade(FadedLinks links, long tti, int lanes) {
    RuleLink reader = blockReaders.get();
    for (int link = 0; link < links.links; link++) {
      for (int lane = 0; lane < lanes; lane++) {
        int at = link * FadedLinks.LANES + lane;
        reader.select(links.keys[at], links.lineOfSight[at], tti, links.wavelengths[lane]);
        for (int rb = 0; rb < links.rows; rb++) {
          links.gains[links.row(link, rb) + lane] = (float) (links.meanGains[at] * reader.gain(rb));
        }
      }
    }
    return true;
  }

  @Override
  public Link newLink() {
    return new RuleLink();
  }

  private final class RuleLink implements Link, FadingRule.Link {
    private final double[] gains = new double[bands];
    private long key;
    private boolean lineOfSight;
    private long tti;
    private double wavelengths;

    @Override
    public void select(long key, boolean lineOfSight, long tti, double wavelengths) {
      this.key = key;
      this.lineOfSight = lineOfSight;
      this.tti = tti;
      this.wavelengths = wavelengths;
      rule.fade(this, gains);
    }

    @Override
    public double gain(int rb) {
      return gains[flat ? 0 : rb];
    }

    @Override
    public Seed seed() {
      return new Seed(key);
    }

    @Override
    public long tti() {
      return tti;
    }

    @Override
    public double wavelengths() {
      return wavelengths;
    }

    @Override
    public boolean lineOfSight() {
      return lineOfSight;
    }
  }
}
