package org.mixgrid.intent;

import java.util.random.RandomGenerator;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.topology.Topology;

/**
 * Short-lived intents with one owner, such as an emulation. A scope can withdraw only its own, and
 * closing it withdraws the rest. The network cannot be replaced while one is open.
 */
public final class IntentScope implements AutoCloseable {
  private final String name;
  private final State state;
  private final IntentManager manager;
  private final PolicySettings settings;
  private final RandomGenerator policyRandom;

  IntentScope(
      String name,
      State state,
      IntentManager manager,
      PolicySettings settings,
      RandomGenerator policyRandom) {
    this.name = name;
    this.state = state;
    this.manager = manager;
    this.settings = settings;
    this.policyRandom = policyRandom;
    state.openScope(name);
  }

  public String name() {
    return name;
  }

  public PolicySettings settings() {
    return settings;
  }

  public Topology topology() {
    return state.read(View::topology);
  }

  public Catalogue catalogue() {
    return state.read(View::catalogue);
  }

  /** Slots held in the whole network, by anyone. */
  public long heldSlots() {
    return state.read(view -> view.resources().map().heldSlots());
  }

  public long unreservedSlots() {
    return state.read(view -> view.resources().map().unreservedSlots());
  }

  /** As {@link IntentService#submit}, under the scope's policy. */
  public Submission submit(String source, String destination, double gbps) {
    return manager.submit(
        IntentRequest.of(source, destination, gbps).withPolicy(settings.policy()),
        name,
        policyRandom);
  }

  /** Returns the slots that the intent held: none if a user has withdrawn it already. */
  public int withdraw(String key) {
    return manager
        .withdrawFrom(name, key)
        .map(IntentRecord::working)
        .map(Deployment::heldSlots)
        .orElse(0);
  }

  @Override
  public void close() {
    try {
      state
          .read(
              view ->
                  view.intents(null).stream()
                      .filter(record -> name.equals(record.scope()))
                      .map(IntentRecord::key)
                      .toList())
          .forEach(this::withdraw);
    } finally {
      state.closeScope(name);
    }
  }
}
