package org.mixgrid.formats.json;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mixgrid.api.traffic.Emulation;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.api.traffic.Profile;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** Emulations and traffic results. */
public final class TrafficJson {
  private TrafficJson() {}

  public static EmulationRequest readEmulation(JsonValue body) {
    body.allowing(
        "load", "erlangs", "profile", "policy", "requests", "warmup", "seed", "speed", "force");
    Optional<Double> load = body.find("load").map(JsonValue::number);
    if (load.isPresent() == body.find("erlangs").isPresent()) {
      throw body.error("give either \"load\" or \"erlangs\"");
    }
    return body.check(
        () ->
            new EmulationRequest(
                load.map(Intensity::load)
                    .orElseGet(() -> Intensity.erlangs(body.get("erlangs").number())),
                body.find("profile").map(TrafficJson::readProfile).orElse(Profile.numbered(1)),
                body.find("policy").map(JsonValue::text).orElse(null),
                body.find("requests")
                    .map(JsonValue::longInteger)
                    .orElse(EmulationRequest.DEFAULT_REQUESTS),
                body.find("warmup").map(JsonValue::longInteger).orElse(null),
                body.find("seed").map(JsonValue::longInteger).orElse(EmulationRequest.DEFAULT_SEED),
                body.find("speed").map(JsonValue::number).orElse(null),
                body.find("force").map(JsonValue::bool).orElse(false)));
  }

  private static Profile readProfile(JsonValue profile) {
    if (!profile.isObject()) {
      if (!profile.isTextOrNumber() || !profile.text().matches("[123]")) {
        throw profile.error(
            "expected 1, 2, 3 or shares by rate, such as {\"100\": 0.7, \"400\": 0.3}");
      }
      return Profile.numbered(profile.integer());
    }
    Map<Double, Double> shares = new HashMap<>();
    for (JsonValue share : profile.fields()) {
      if (shares.put(share.check(() -> Numbers.gbps(share.name())), share.number()) != null) {
        throw share.error("this rate is given twice");
      }
    }
    return profile.check(() -> new Profile(shares));
  }

  public static Fields write(Emulation emulation) {
    EmulationRequest request = emulation.request();
    Fields asked =
        Fields.of(Words.of(request.intensity().unit()), request.intensity().value())
            .put("profile", request.profile().shares())
            .put("policy", request.policy())
            .put("requests", request.requests())
            .put("warmup", request.warmup())
            .put("seed", request.seed())
            .put("speed", request.speed())
            .put("force", request.force() ? Boolean.TRUE : null);
    return Fields.of("id", emulation.id())
        .put("state", emulation.state().name())
        .put("progress", (double) emulation.decided() / emulation.total())
        .put("decided", emulation.decided())
        .put("total", emulation.total())
        .put("request", asked)
        .put("result", emulation.result() == null ? null : write(emulation.result()))
        .put("error", emulation.error());
  }

  public static Fields write(TrafficResult result) {
    return Fields.of("policy", result.policy())
        .put("modulation", result.modulation())
        .put("load", result.load())
        .put("erlangs", result.erlangs())
        .put("requests", result.requests())
        .put("bbr", result.bbr())
        .put("bbrCi95", result.bbrCi95())
        .put("blocking", result.blocking())
        .put("blockingCi95", result.blockingCi95())
        .put("blockingByRate", result.blockingByRate())
        .put(
            "blockingByRateCi95",
            result.blockingByRateCi95().isEmpty() ? null : result.blockingByRateCi95())
        .put("blockedByReason", result.blockedByReason())
        .putAll(peaks(result))
        .put("meanHops", result.meanHops())
        .put("utilisation", result.utilisation())
        .put("movesPerRequest", result.movesPerRequest())
        .put("requestsPerSecond", Math.round(result.requestsPerSecond()));
  }

  public static Fields peaks(TrafficResult result) {
    return Fields.of(
        "peakTransceivers", result.peakTransceivers().isEmpty() ? null : result.peakTransceivers());
  }
}
