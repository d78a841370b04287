package org.cnoma.mac;

import java.util.Optional;
import org.cnoma.channel.Carrier;
import org.cnoma.channel.Channel;
import org.cnoma.input.Internal;
import org.cnoma.phy.RbSet;
import org.cnoma.phy.beams.AntennaArrays;
import org.cnoma.phy.link.CqiSteps;
import org.cnoma.phy.link.LinkModel;
import org.cnoma.phy.link.LinkSettings;

/**
 * What the cells and users of one network share.
 *
 * @param cqi the CQI steps, if reports cover sub-bands of several RBs or are rounded to a CQI
 */
@Internal
public record AirInterface(
    Carrier carrier,
    Channel channel,
    LinkModel link,
    MacSettings mac,
    Optional<CqiSteps> cqi,
    Optional<AntennaArrays> arrays) {
  /** Makes the link model, and the CQI steps and antenna arrays where the scenario has them. */
  public static AirInterface of(
      Carrier carrier, Channel channel, LinkSettings linkSettings, MacSettings mac) {
    LinkModel link = linkSettings.create(carrier, mac.harq().combining());
    MacSettings.Measuring measuring = mac.measuring();
    Optional<CqiSteps> cqi = Optional.empty();
    if (measuring.subbandRbs() > 1 || measuring.cqiTable().isPresent()) {
      int rbs = channel.bands() == 1 ? carrier.resourceBlocks() : measuring.subbandRbs();
      cqi = Optional.of(link.cqiSteps(measuring.cqiTable().orElse(linkSettings.mcsTable()), rbs));
    }
    Optional<AntennaArrays> arrays =
        channel
            .spatial()
            .map(
                spatial ->
                    new AntennaArrays(channel, mac.mimo().orElseThrow(), carrier.resourceBlocks()));
    return new AirInterface(carrier, channel, link, mac, cqi, arrays);
  }

  /** The most SINRs that a block has in one half of a TTI. */
  public int sinrsPerHalf() {
    return arrays.isPresent() ? arrays.get().sinrsPerHalf() : channel.bands();
  }

  public RbSet newRbSet() {
    return new RbSet(carrier.resourceBlocks(), channel);
  }
}
