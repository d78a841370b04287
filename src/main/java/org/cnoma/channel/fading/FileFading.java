package org.cnoma.channel.fading;

import org.cnoma.channel.replay.FadingFile;

/** The fading of an ns-3 trace. Its speed is the one that the file was made for, not the user's. */
final class FileFading implements Fading {
  private final FadingFile file;

  FileFading(FadingFile file) {
    this.file = file;
  }

  @Override
  public boolean isFlat() {
    return false;
  }

  @Override
  public boolean dependsOnLineOfSight() {
    return false;
  }

  @Override
  public boolean fade(FadedLinks links, long tti, int lanes) {
    for (int link = 0; link < links.links; link++) {
      for (int lane = 0; lane < lanes; lane++) {
        int at = link * FadedLinks.LANES + lane;
        int position = file.position(links.keys[at], tti);
        for (int rb = 0; rb < links.rows; rb++) {
          links.gains[links.row(link, rb) + lane] =
              (float) (links.meanGains[at] * file.gain(position, rb));
        }
      }
    }
    return true;
  }

  @Override
  public Link newLink() {
    return new Link() {
      private int position;

      @Override
      public void select(long key, boolean lineOfSight, long tti, double wavelengths) {
        position = file.position(key, tti);
      }

      @Override
      public double gain(int rb) {
        return file.gain(position, rb);
      }
    };
  }
}
