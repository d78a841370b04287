package org.cnoma.cli.serve;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cnoma.cli.options.Overrides;
import org.cnoma.cli.terminal.Diagnostics;
import org.cnoma.input.InputCache;
import org.cnoma.plugins.agent.AgentRequest;
import org.cnoma.plugins.agent.Frame;
import org.cnoma.scenario.Scenario;
import org.cnoma.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cnoma serve}. */
@SuppressWarnings("NullAway.Init")
@Command(
    description = {
      "Answer the Python package in binary messages on the standard streams, until the input ends.",
      "The package starts this command itself. Without a scenario, it only solves power control."
    },
    footer = {"", "Example:", "  cnoma serve examples/paper-cell.yaml --set duration=200ms"})
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "The scenario's YAML file.")
  private @Nullable Path file;

  @Option(names = "--cell", paramLabel = "N", description = "The agent's cell. Default: 0.")
  private int cell;

  @Mixin private Overrides overrides;

  @Override
  public Integer call() throws IOException {
    InputStream in = new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    Frame request = new Frame();
    Frame reply = new Frame();
    if (!request.readFrom(in)) {
      return 0;
    }
    if (file == null) {
      AgentRequest.requireVersion(request.bodyAsText());
      reply.text(Frame.REPLY, "").writeTo(out);
      while (request.readFrom(in)) {
        PairBatch.solve(request, reply);
        reply.writeTo(out);
      }
      return 0;
    }
    AgentRequest agent = AgentRequest.parse(request.bodyAsText());
    try (Environment environment = new Environment(read(file), agent, cell)) {
      reply.text(Frame.REPLY, environment.describe()).writeTo(out);
      while (request.readFrom(in)) {
        environment.answer(request, reply);
        reply.writeTo(out);
      }
    }
    return 0;
  }

  private Scenario read(Path path) {
    InputCache cache = new InputCache(note -> Diagnostics.note(command, note));
    Scenario scenario = Scenario.read(Settings.load(path, overrides.list()).withCache(cache));
    Diagnostics.tell(command, scenario.settings());
    return scenario;
  }
}
