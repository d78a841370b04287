package org.cnoma.cli.solve;

import static org.cnoma.cli.solve.Answers.MAX_GAIN;
import static org.cnoma.cli.solve.Answers.MAX_POWER;
import static org.cnoma.cli.solve.Answers.MAX_RATE;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.cli.solve.JsonObjects.Value;
import org.cnoma.engine.CellProblem;
import org.cnoma.engine.CellSolver;
import org.cnoma.engine.Matching;
import org.cnoma.engine.Mode;
import org.cnoma.engine.PairSolution;
import org.cnoma.engine.Pairing;
import org.cnoma.engine.RelayAbility;
import org.cnoma.engine.RelayControl;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Choices;
import org.cnoma.input.Numbers;
import org.cnoma.input.Words;
import org.cnoma.state.Seed;
import org.jspecify.annotations.Nullable;

/** Solves the cells of a JSON file. */
final class CellFile {
  private static final int MAX_USERS = 2000;
  private static final int MAX_FREE_USERS = 1000;
  private static final List<String> KEYS =
      List.of(
          "id",
          "mode",
          "relay_control",
          "bs_power",
          "relay_budget",
          "min_rate",
          "gains",
          "si_gains",
          "d2d_gains",
          "sic_residual");

  private final JsonObjects objects;
  private final Pairing pairing;
  private final UniformRandomProvider random;

  /** The values of the current cell. Their keys went through {@link Words#fold}. */
  private final Map<String, Value> values = new HashMap<>();

  private CellFile(JsonObjects objects, Pairing pairing, long seed) {
    this.objects = objects;
    this.pairing = pairing;
    random = Seed.of(seed, 1).child("pairing").stream();
  }

  static Answers solve(Path file, Pairing pairing, long seed) {
    try (JsonObjects objects = new JsonObjects(file)) {
      CellFile cells = new CellFile(objects, pairing, seed);
      Answers answers = new Answers();
      for (var next = cells.next(answers); next != null; next = cells.next(answers)) {
        Map<String, Value> object = next;
        answers.add(() -> cells.answer(object, answers.count() + 1));
      }
      if (answers.count() == 0) {
        throw new BadInputException(file + ": holds no cell");
      }
      return answers;
    }
  }

  private @Nullable Map<String, Value> next(Answers answers) {
    try {
      return objects.next();
    } catch (BadInputException e) {
      throw answers.stop(String.valueOf(e.getMessage()));
    }
  }

  private String answer(Map<String, Value> object, int number) {
    Optional<String> misspelt = misspelling(object.keySet(), KEYS);
    if (misspelt.isPresent()) {
      throw objects.fault("the key " + misspelt.get());
    }
    values.clear();
    object.forEach(
        (key, value) -> {
          if (values.put(Words.fold(key), value) != null) {
            throw objects.fault("the key " + Words.quote(key) + " is given twice");
          }
        });
    Mode mode = choice("mode", Mode.class);
    RelayControl control =
        has("relay_control") ? choice("relay_control", RelayControl.class) : RelayControl.ADAPTIVE;
    Matching matching = new Matching();
    new CellSolver(mode, control, pairing).solve(read(), random, matching);
    return json(has("id") ? id() : Integer.toString(number), matching);
  }

  private CellProblem read() {
    List<Value> gains = get("gains").items();
    int limit = pairing == Pairing.FREE ? MAX_FREE_USERS : MAX_USERS;
    if (gains == null || gains.size() > limit) {
      throw fault("gains", get("gains"), "a list of at most " + limit + " users' gains");
    }
    int users = gains.size();
    double power = number("bs_power", get("bs_power"), MAX_POWER);
    double[] gain = numbers("gains", get("gains"), users, MAX_GAIN);
    double[] selfInterference = byUser("si_gains", users, MAX_GAIN);
    double[] budget = byUser("relay_budget", users, MAX_POWER);
    double[] minRate = byUser("min_rate", users, MAX_RATE);
    List<Value> rows = list("d2d_gains", get("d2d_gains"), users);
    double[][] d2d = new double[users][];
    CellProblem cell = new CellProblem().reset(users).d2d((strong, weak) -> d2d[strong][weak]);
    for (int user = 0; user < users; user++) {
      d2d[user] = numbers("d2d_gains[" + user + "]", rows.get(user), users, MAX_GAIN);
      cell.setUser(user, power * gain[user], selfInterference[user], budget[user], RelayAbility.FD);
      cell.setMinRate(user, minRate[user]);
    }
    return cell.sicResidual(
        has("sic_residual") ? number("sic_residual", get("sic_residual"), 1) : 0);
  }

  private static String json(String id, Matching matching) {
    StringJoiner pairs = new StringJoiner(",", "[", "]");
    for (int i = 0; i < matching.size(); i++) {
      PairSolution solution = matching.solution(i);
      if (solution.feasible()) {
        pairs.add(
            ("{\"strong\":" + matching.strong(i))
                + (",\"weak\":" + (matching.weak(i) == Matching.ALONE ? "null" : matching.weak(i)))
                + (",\"feasible\":true,\"mode\":\"" + Choices.spell(solution.mode()))
                + ("\",\"alpha\":" + Numbers.format(solution.alpha()))
                + (",\"relay_power\":" + Numbers.format(solution.relayPower()))
                + (",\"rate_strong\":" + Numbers.format(solution.rateStrong()))
                + (",\"rate_weak\":" + Numbers.format(solution.rateWeak()) + "}"));
      }
    }
    String sumRate = Numbers.format(matching.sumRate());
    return "{\"id\":" + id + ",\"sum_rate\":" + sumRate + ",\"pairs\":" + pairs + "}";
  }

  private String id() {
    Value id = get("id");
    if (id.items() != null) {
      throw fault("id", id, "a number or a text");
    }
    return id.isNumber()
        ? id.text()
        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(id.text())) + '"';
  }

  private boolean has(String key) {
    return values.containsKey(Words.fold(key));
  }

  private Value get(String key) {
    Value value = values.get(Words.fold(key));
    if (value == null) {
      throw objects.fault("the key " + key + " is missing");
    }
    return value;
  }

  private <E extends Enum<E>> E choice(String key, Class<E> type) {
    return Choices.parse(get(key).text(), type)
        .orElseThrow(() -> fault(key, get(key), Choices.allowed(type)));
  }

  /** One number for all users, or a list with one for each. */
  private double[] byUser(String key, int users, double max) {
    if (get(key).items() != null) {
      return numbers(key, get(key), users, max);
    }
    double[] same = new double[users];
    Arrays.fill(same, number(key, get(key), max));
    return same;
  }

  private double[] numbers(String key, Value value, int users, double max) {
    return list(key, value, users).stream().mapToDouble(item -> number(key, item, max)).toArray();
  }

  private List<Value> list(String key, Value value, int users) {
    if (value.items() == null || value.items().size() != users) {
      throw fault(key, value, "a list of " + users + ", one for each user");
    }
    return value.items();
  }

  private double number(String key, Value value, double max) {
    double number =
        value.isNumber() ? value.number() : Numbers.parse(value.text()).orElse(Double.NaN);
    if (number >= 0 && number <= max) {
      return number;
    }
    throw fault(key, value, "a number from 0 to " + Numbers.format(max));
  }

  private BadInputException fault(String key, Value found, String expected) {
    return objects.fault(key + ": found " + found.describe() + ", expected " + expected);
  }

  /**
   * Finds a key that looks like a misspelling of a known key that the cell lacks, since ignoring it
   * would silently leave a default in force. Other unknown keys are allowed, because files may
   * carry notes and expected results.
   */
  private static Optional<String> misspelling(Collection<String> given, Collection<String> known) {
    List<String> foldedGiven = given.stream().map(Words::fold).toList();
    List<String> foldedKnown = known.stream().map(Words::fold).toList();
    List<String> lacking =
        known.stream()
            .filter(name -> !name.equals("id") && !foldedGiven.contains(Words.fold(name)))
            .toList();
    return given.stream()
        .filter(name -> !foldedKnown.contains(Words.fold(name)))
        .flatMap(
            name ->
                Words.nearest(name, lacking).stream()
                    .map(near -> Words.quote(name) + " is unknown; did you mean " + near + "?"))
        .findFirst();
  }
}
