package org.mixgrid.api.intent;

import java.util.Collections;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * A wish for a lightpath.
 *
 * @param key the intent's name; the controller makes one up if there is none
 * @param policy such as {@code ksp+ff}; the controller's own if there is none
 * @param pinned whether it must never move to make room; a cut may still reroute it
 * @param revert whether it keeps its home slots while it is restored elsewhere, and returns to them
 * @param route where its lightpath is to be installed; a cut or a drain may take it elsewhere
 * @param backupRoute the same for its backup
 * @param alien in place of a rate; {@code gbps} is then 0
 */
public record IntentRequest(
    @Nullable String key,
    String source,
    String destination,
    double gbps,
    @Nullable String policy,
    Avoid avoid,
    Protection protection,
    boolean pinned,
    boolean revert,
    @Nullable ExplicitRoute route,
    @Nullable ExplicitRoute backupRoute,
    @Nullable Alien alien,
    Via via,
    @Nullable Origin origin) {
  private static final int MAX_KEY_LENGTH = 200;

  public IntentRequest {
    if (key != null) {
      checkKey(key);
    }
    if (source.equals(destination)) {
      throw new InvalidInputException("source and destination are both \"" + source + "\"");
    }
    if (avoid.nodes().contains(source) || avoid.nodes().contains(destination)) {
      throw new InvalidInputException("avoid.nodes holds the source or the destination");
    }
    if (backupRoute != null && protection == Protection.NONE) {
      throw new InvalidInputException("backupRoute needs protection, link or node");
    }
    if (alien != null && gbps != 0) {
      throw new InvalidInputException("give gbps or widthGHz, not both");
    }
    if (!via.isEmpty()
        && !(Collections.disjoint(via.nodes(), avoid.nodes())
            && Collections.disjoint(via.links(), avoid.links()))) {
      throw new InvalidInputException("via holds something that avoid holds too");
    }
  }

  /** One that does not revert, and leaves its routes to the policy. */
  public IntentRequest(
      @Nullable String key,
      String source,
      String destination,
      double gbps,
      @Nullable String policy,
      Avoid avoid,
      Protection protection,
      boolean pinned) {
    this(
        key,
        source,
        destination,
        gbps,
        policy,
        avoid,
        protection,
        pinned,
        false,
        null,
        null,
        null,
        Via.ANYWHERE,
        null);
  }

  public static IntentRequest of(String source, String destination, double gbps) {
    return new IntentRequest(
        null, source, destination, gbps, null, Avoid.NOTHING, Protection.NONE, false);
  }

  /** For bare spectrum. */
  public static IntentRequest of(String source, String destination, Alien alien) {
    return new IntentRequest(
        null,
        source,
        destination,
        0,
        null,
        Avoid.NOTHING,
        Protection.NONE,
        false,
        false,
        null,
        null,
        alien,
        Via.ANYWHERE,
        null);
  }

  public IntentRequest withKey(@Nullable String newKey) {
    return with(copy -> copy.key = newKey);
  }

  public IntentRequest withPolicy(@Nullable String newPolicy) {
    return with(copy -> copy.policy = newPolicy);
  }

  public IntentRequest withAvoid(Avoid newAvoid) {
    return with(copy -> copy.avoid = newAvoid);
  }

  public IntentRequest withProtection(Protection newProtection) {
    return with(copy -> copy.protection = newProtection);
  }

  public IntentRequest withPinned(boolean isPinned) {
    return with(copy -> copy.pinned = isPinned);
  }

  public IntentRequest withRevert(boolean reverts) {
    return with(copy -> copy.revert = reverts);
  }

  public IntentRequest withRoutes(
      @Nullable ExplicitRoute newRoute, @Nullable ExplicitRoute newBackupRoute) {
    return with(
        copy -> {
          copy.route = newRoute;
          copy.backupRoute = newBackupRoute;
        });
  }

  public IntentRequest withVia(Via newVia) {
    return with(copy -> copy.via = newVia);
  }

  public IntentRequest withOrigin(@Nullable Origin newOrigin) {
    return with(copy -> copy.origin = newOrigin);
  }

  /** Whether it prescribes a route or a backup's. */
  public boolean isRouted() {
    return route != null || backupRoute != null;
  }

  private IntentRequest with(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new IntentRequest(
        copy.key,
        source,
        destination,
        gbps,
        copy.policy,
        copy.avoid,
        copy.protection,
        copy.pinned,
        copy.revert,
        copy.route,
        copy.backupRoute,
        alien,
        copy.via,
        copy.origin);
  }

  /** The components that may be replaced. */
  private final class Copy {
    @Nullable String key = key();
    @Nullable String policy = policy();
    Avoid avoid = avoid();
    Protection protection = protection();
    boolean pinned = pinned();
    boolean revert = revert();
    @Nullable ExplicitRoute route = route();
    @Nullable ExplicitRoute backupRoute = backupRoute();
    Via via = via();
    @Nullable Origin origin = origin();
  }

  private static void checkKey(String key) {
    if (key.isBlank() || key.length() > MAX_KEY_LENGTH) {
      throw new InvalidInputException("key must have 1 to " + MAX_KEY_LENGTH + " characters");
    }
    if (key.equals(".") || key.equals("..")) {
      throw new InvalidInputException("key cannot be \"" + key + "\", which no URL can name");
    }
    if (key.codePoints()
        .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
      throw new InvalidInputException("key holds a control character or broken Unicode");
    }
  }
}
