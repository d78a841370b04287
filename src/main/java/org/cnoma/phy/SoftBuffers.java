package org.cnoma.phy;

import org.cnoma.input.Internal;
import org.cnoma.phy.link.SoftBuffer;

/**
 * The soft buffers of the UEs that listen to one block. Each UE writes only its own. The buffers
 * are stored with the block, so they survive a handover.
 *
 * @param atUser the buffer of the UE that the block is addressed to
 * @param atPartner the buffer of the strong UE, which decodes a weak UE's block in order to cancel
 *     it
 * @param atRelay the buffer of a helper, which only forwards the block
 */
@Internal
public record SoftBuffers(SoftBuffer atUser, SoftBuffer atPartner, SoftBuffer atRelay) {
  /** Empty buffers, each with room for this many SINRs. */
  public SoftBuffers(int room) {
    this(new SoftBuffer(room), new SoftBuffer(room), new SoftBuffer(room));
  }

  public void clear() {
    atUser.clear();
    atPartner.clear();
    atRelay.clear();
  }
}
