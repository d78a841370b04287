package org.cnoma.analysis.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * A figure: panels one above the other, then the legend of the first panel, then notes.
 *
 * @param title what the figure shows; it names the image and is not drawn, as journals set captions
 * @param notes short lines that state the set-up and the numbers of trials
 */
public record Plot(String title, List<Panel> panels, List<String> notes) {
  /**
   * A mark near the start of every SVG file of cnoma, so that a user's own drawing is never
   * overwritten.
   */
  public static final String MARK = "class='cnoma-plot'";

  static final double WIDTH = 420;

  private static final double MARGIN = 10;
  private static final double TOP_MARGIN = 12;
  private static final double ROW = 16;
  private static final double SAMPLE_WIDTH = 36;
  private static final double LEGEND_SIZE = 11.5;
  private static final double NOTE_SIZE = 10.5;

  /** The figure as an SVG document that needs no script, style sheet or font file. */
  public String svg() {
    Canvas canvas = new Canvas();
    double y = 0;
    boolean cutsBars = false;
    for (int i = 0; i < panels.size(); i++) {
      PanelFrame frame = new PanelFrame(canvas, panels.get(i), y + TOP_MARGIN, i == 0 ? 240 : 140);
      y = frame.draw();
      cutsBars |= frame.cutsBars();
    }
    y = drawLegend(canvas, y);
    List<String> allNotes = new ArrayList<>(notes);
    if (cutsBars) {
      allNotes.add("A bar without a cap goes on beyond the frame.");
    }
    return finish(canvas, title, allNotes, y);
  }

  /** Writes the notes below {@code top}, and gives the whole document. */
  static String finish(Canvas canvas, String title, List<String> notes, double top) {
    double y = top;
    for (String note : notes) {
      for (String line : Canvas.wrap(note, NOTE_SIZE, WIDTH - MARGIN)) {
        y += 14;
        canvas.text(MARGIN, y, line, "fill='#444'" + Canvas.sized(NOTE_SIZE));
      }
    }
    return canvas.document(title, WIDTH, y + MARGIN);
  }

  /** Draws the curves that have labels, in two columns if they fit, and returns where it ends. */
  private double drawLegend(Canvas canvas, double top) {
    List<Series> all = panels.get(0).series().stream().filter(s -> !s.label().isEmpty()).toList();
    double room = WIDTH / 2 - MARGIN - SAMPLE_WIDTH + 4;
    boolean narrow = all.stream().allMatch(s -> Canvas.widthOf(s.label(), LEGEND_SIZE) <= room);
    int left = narrow ? (all.size() + 1) / 2 : all.size();
    drawEntries(canvas, all.subList(left, all.size()), WIDTH / 2 + 4, top);
    return drawEntries(canvas, all.subList(0, left), MARGIN, top);
  }

  private double drawEntries(Canvas canvas, List<Series> entries, double x, double top) {
    double y = top + ROW / 2;
    for (Series series : entries) {
      Pen pen = new Pen(series);
      if (series.stroke() != Series.Stroke.NONE && panels.get(0).categories().isEmpty()) {
        canvas.line(x, y, x + 30, y, pen.line());
      }
      pen.marker(canvas, x + 15, y);
      for (String line : Canvas.wrap(series.label(), LEGEND_SIZE, WIDTH - x - SAMPLE_WIDTH)) {
        canvas.text(x + SAMPLE_WIDTH, y + 4, line, Canvas.sized(LEGEND_SIZE).strip());
        y += ROW;
      }
    }
    return y - ROW / 2;
  }
}
