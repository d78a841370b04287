package org.cnoma.plugins;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cnoma.engine.Mode;
import org.cnoma.input.Choices;
import org.cnoma.input.Words;
import org.cnoma.mac.Grant;
import org.cnoma.mac.Grants;
import org.jspecify.annotations.Nullable;

/** Reads a program's JSON line into grants. docs/scheduler-protocol.md describes it. */
final class Answer {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final String line;
  private final JsonParser json;
  private final Grants grants;

  private final IntUnaryOperator users;

  private Answer(String line, JsonParser json, Grants grants, IntUnaryOperator users) {
    this.users = users;
    this.line = line;
    this.json = json;
    this.grants = grants;
  }

  /** Makes the grants of the answer to the request with this id. */
  static void apply(String line, long id, Grants grants) throws IOException {
    apply(line, id, grants, user -> user);
  }

  /**
   * As the other {@code apply}, for an answer that numbers users in its own way.
   *
   * @param users turns the answer's number for a user into the user's index
   */
  static void apply(String line, long id, Grants grants, IntUnaryOperator users)
      throws IOException {
    if (!line.strip().startsWith("{")) {
      throw new IOException(
          ("the program printed " + Words.quote(line) + ", which is not a JSON object;")
              + " anything but answers belongs on standard error");
    }
    try (JsonParser json = JSON.createParser(line)) {
      new Answer(line, json, grants, users).read(id);
    } catch (JsonProcessingException e) {
      // Jackson's advice to enable a parser option is cut off, since a user cannot follow it.
      String why = e.getOriginalMessage().replaceFirst(": enable `.*", "");
      throw new IOException(
          "the program's answer " + Words.quote(line) + " is not JSON: " + why, e);
    }
  }

  private void read(long id) throws IOException {
    json.nextToken();
    boolean identified = false;
    for (String key = nextKey(); key != null; key = nextKey()) {
      switch (key) {
        case "id" ->
            identified = json.hasToken(JsonToken.VALUE_NUMBER_INT) && json.getLongValue() == id;
        case "grants" -> {
          require(JsonToken.START_ARRAY, "grants is not a list");
          while (json.nextToken() != JsonToken.END_ARRAY) {
            readGrant();
          }
        }
        case "infeasible" ->
            indices(key).forEach(user -> grants.infeasible(users.applyAsInt(user)));
        default -> throw fault("the key " + Words.quote(key) + " is not id, grants or infeasible");
      }
    }
    if (json.nextToken() != null) {
      throw fault("there is more than one object on the line");
    }
    if (!identified) {
      throw fault("it must repeat the request's id, " + id + "; give one answer to each request");
    }
  }

  private void readGrant() throws IOException {
    require(JsonToken.START_OBJECT, "a grant is not an object");
    Fields grant = new Fields();
    for (String key = nextKey(); key != null; key = nextKey()) {
      switch (key) {
        case "user" -> grant.user = users.applyAsInt(index(key));
        case "weak" -> grant.weak = users.applyAsInt(index(key));
        case "relay" -> grant.relay = users.applyAsInt(index(key));
        case "rbs" -> grant.rbs = indices(key);
        case "mode" -> grant.mode = mode();
        case "alpha" -> grant.alpha = number(key);
        case "relay_power_w" -> grant.relayPowerWatts = number(key);
        case "rate" -> grant.rate = number(key);
        case "weak_rate" -> grant.weakRate = number(key);
        default ->
            throw fault(
                ("a grant's key " + Words.quote(key) + " is not one of")
                    + " user, rbs, rate, weak, mode, alpha, relay, relay_power_w, weak_rate");
      }
    }
    make(grant);
  }

  private void make(Fields fields) throws IOException {
    if (fields.user == null || fields.rbs == null) {
      throw fault("a grant needs user and rbs");
    }
    Grant grant =
        fields.relay == null
            ? start(fields.user, fields)
            : startWithHelper(fields.user, fields.relay, fields);
    fields.rbs.forEach(grant::addRb);
    if (fields.rate != null || fields.weakRate != null) {
      grant.rates(
          fields.rate == null ? grant.strongRate() : fields.rate,
          fields.weakRate == null ? grant.weakRate() : fields.weakRate);
    }
  }

  private Grant start(int user, Fields fields) throws IOException {
    if (fields.weak != null && fields.mode != null && fields.alpha != null) {
      return grants.pair(user, fields.weak, fields.mode, fields.alpha, fields.relayPowerWatts);
    }
    if (fields.weak != null || fields.alpha != null) {
      throw fault("a grant to a pair needs weak, mode and alpha");
    }
    if (fields.mode != null || fields.relayPowerWatts != 0) {
      throw fault(
          "a grant to a pair needs weak, mode and alpha, and one with a helper needs relay");
    }
    return grants.serve(user);
  }

  private Grant startWithHelper(int user, int helper, Fields fields) throws IOException {
    if (fields.mode == null) {
      throw fault("a grant with a relay needs the mode hd or fd");
    }
    Grant grant;
    if (fields.weak != null && fields.alpha != null) {
      grant = grants.pair(user, fields.weak, Mode.NOMA, fields.alpha, 0);
    } else if (fields.weak == null && fields.alpha == null) {
      grant = grants.serve(user);
    } else {
      throw fault("a grant to a pair needs weak, mode and alpha");
    }
    return grant.relayBy(helper, fields.mode, fields.relayPowerWatts);
  }

  /** Moves on to the next field's value, and gives its key; null at the object's end. */
  private @Nullable String nextKey() throws IOException {
    String key = json.nextFieldName();
    if (key != null) {
      json.nextToken();
    }
    return key;
  }

  private List<Integer> indices(String key) throws IOException {
    require(JsonToken.START_ARRAY, key + " is not a list");
    List<Integer> indices = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      indices.add(index("an item of " + key));
    }
    return indices;
  }

  private int index(String what) throws IOException {
    require(JsonToken.VALUE_NUMBER_INT, what + " is not a whole number");
    return json.getIntValue();
  }

  private double number(String key) throws IOException {
    if (!json.currentToken().isNumeric()) {
      throw fault(key + " is not a number");
    }
    return json.getDoubleValue();
  }

  private Mode mode() throws IOException {
    String text = json.getText();
    return Choices.parse(text, Mode.class)
        .orElseThrow(() -> fault("the mode " + Words.quote(text) + " is not hd, fd or noma"));
  }

  private void require(JsonToken token, String otherwise) throws IOException {
    if (!json.hasToken(token)) {
      throw fault(otherwise);
    }
  }

  private IOException fault(String what) {
    return new IOException("in the program's answer " + Words.quote(line) + ", " + what);
  }

  /** A grant's keys, which may come in any order. */
  private static final class Fields {
    @Nullable Integer user;
    @Nullable Integer weak;
    @Nullable Integer relay;
    @Nullable List<Integer> rbs;
    @Nullable Mode mode;
    @Nullable Double alpha;
    double relayPowerWatts;
    @Nullable Double rate;
    @Nullable Double weakRate;
  }
}
