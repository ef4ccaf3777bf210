package org.mixgrid.intent;

import java.util.List;
import java.util.random.RandomGenerator;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.topology.Topology;

/**
 * Short-lived intents with one owner, such as an emulation. A scope can withdraw only its own, and
 * closing it withdraws the rest. The network cannot be replaced while one is open.
 */
public final class IntentScope implements AutoCloseable {
  private final String name;
  private final Ledger ledger;
  private final IntentManager manager;
  private final PolicySettings settings;
  private final RandomGenerator policyRandom;

  IntentScope(
      String name,
      Ledger ledger,
      IntentManager manager,
      PolicySettings settings,
      RandomGenerator policyRandom) {
    this.name = name;
    this.ledger = ledger;
    this.manager = manager;
    this.settings = settings;
    this.policyRandom = policyRandom;
  }

  public String name() {
    return name;
  }

  public PolicySettings settings() {
    return settings;
  }

  public Topology topology() {
    synchronized (ledger) {
      return ledger.topology;
    }
  }

  public Catalogue catalogue() {
    return ledger.catalogue;
  }

  /** Slots held in the whole network, by anyone. */
  public long heldSlots() {
    synchronized (ledger) {
      return ledger.resources.map().heldSlots();
    }
  }

  public long unreservedSlots() {
    synchronized (ledger) {
      return ledger.resources.map().unreservedSlots();
    }
  }

  /** As {@link IntentService#submit}, under the scope's policy. */
  public Submission submit(String source, String destination, double gbps) {
    return manager.submit(
        IntentRequest.of(source, destination, gbps).withPolicy(settings.policy()),
        this,
        policyRandom);
  }

  /** Returns the slots that the intent held: none if a user has withdrawn it already. */
  public int withdraw(String key) {
    IntentRecord withdrawn = manager.withdrawIf(key, record -> record.scope == this);
    return withdrawn == null || withdrawn.working == null ? 0 : withdrawn.working.heldSlots();
  }

  @Override
  public void close() {
    List<String> left;
    synchronized (ledger) {
      left =
          ledger.intents.values().stream()
              .filter(record -> record.scope == this)
              .map(record -> record.key)
              .toList();
    }
    try {
      left.forEach(this::withdraw);
    } finally {
      synchronized (ledger) {
        ledger.openScopes.remove(this);
      }
    }
  }
}
