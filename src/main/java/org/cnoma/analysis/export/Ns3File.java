package org.cnoma.analysis.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnoma.analysis.read.RunTraces;
import org.cnoma.analysis.read.TraceReader;
import org.cnoma.input.BadInputException;
import org.cnoma.scenario.TraceKind;

/** The statistics files of ns-3's LTE module that a run can be exported as. */
public enum Ns3File {
  RLC(
      "DlRlcStats.txt",
      TraceKind.THROUGHPUT,
      "start end CellId IMSI RNTI LCID nTxPDUs TxBytes nRxPDUs RxBytes delay stdDev min max PduSize"
          + " stdDev min max"),
  MAC(
      "DlMacStats.txt",
      TraceKind.GRANTS,
      "time cellId IMSI frame sframe RNTI mcsTb1 sizeTb1 mcsTb2 sizeTb2 ccId"),
  SINR("DlRsrpSinrStats.txt", TraceKind.SINR, "time cellId IMSI RNTI rsrp sinr ComponentCarrierId");

  private final String fileName;
  private final TraceKind trace;
  private final String columns;

  Ns3File(String fileName, TraceKind trace, String columns) {
    this.fileName = fileName;
    this.trace = trace;
    this.columns = columns;
  }

  /**
   * Writes each of these files for which the run has the trace. It is bad input if that leaves
   * none.
   */
  public static void export(
      Path folder, List<Ns3File> files, ExportFolder out, Consumer<String> notes)
      throws IOException {
    RunTraces run = RunTraces.open(folder);
    List<String> refusals = new ArrayList<>();
    List<ExportFolder.Output> outputs = new ArrayList<>();
    for (Ns3File file : files) {
      file.obstacle(run)
          .ifPresentOrElse(
              why -> refusals.add("no " + file.fileName + ": " + why),
              () ->
                  outputs.add(
                      new ExportFolder.Output(
                          file.fileName, path -> file.write(run, path, notes))));
    }
    if (outputs.isEmpty()) {
      throw new BadInputException(refusals);
    }
    out.write(outputs);
    refusals.forEach(notes);
    if (run.summary().isEmpty()) {
      notes.accept("the run has not finished; the files hold the traces so far");
    }
  }

  /**
   * Why this file cannot be written, if so. Users' scripts sum the blocks in a MAC file, so a
   * thinned grants.csv would give them wrong totals.
   */
  private Optional<String> obstacle(RunTraces run) {
    if (!run.has(trace)) {
      return Optional.of(run.whyAbsent(trace));
    }
    return this == MAC && run.every(trace) > 1
        ? Optional.of(run.whyThinned(trace))
        : Optional.empty();
  }

  private void write(RunTraces run, Path file, Consumer<String> notes) throws IOException {
    try (TraceReader reader = run.read(trace, notes);
        Writer out = Files.newBufferedWriter(file)) {
      out.write("% " + columns.replace(' ', '\t') + "\n");
      Ns3Rows rows = new Ns3Rows(reader, run.manifest(), out);
      while (reader.next()) {
        switch (this) {
          case RLC -> rows.rlc();
          case MAC -> rows.mac();
          case SINR -> rows.sinr();
        }
      }
      if (!rows.unknown().isEmpty()) {
        notes.accept(
            fileName
                + " has nan for what this run does not tell: "
                + String.join(", ", rows.unknown()));
      }
    }
  }
}
