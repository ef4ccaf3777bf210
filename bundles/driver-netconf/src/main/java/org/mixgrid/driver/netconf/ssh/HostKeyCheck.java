package org.mixgrid.driver.netconf.ssh;

import static org.apache.sshd.common.kex.KexProposalOption.SERVERKEYS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.PublicKey;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.AttributeRepository;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.kex.KexProposalOption;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionListener;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the key that the network names; without one, the key that was pinned at first contact.
 *
 * <p>A device shows one of its keys to a connection, and a fingerprint does not tell which type to
 * ask for. So one check spans several connections, and each leaves out the types that were wrong.
 */
public final class HostKeyCheck {
  private static final AttributeRepository.AttributeKey<HostKeyCheck> IN_CONTEXT =
      new AttributeRepository.AttributeKey<>();

  private final @Nullable String wanted;
  private final Path pinFile;
  private final Map<String, String> wrongKeysByType = new ConcurrentSkipListMap<>();
  private volatile List<String> algorithmsInCommon = List.of();
  private volatile @Nullable String objection;

  HostKeyCheck(@Nullable String wanted, Path pinFile) {
    this.wanted = wanted;
    this.pinFile = pinFile;
  }

  /** Has each session of a client checked by the check in its connection's context. */
  public static void install(SshClient client) {
    client.setServerKeyVerifier((session, address, key) -> of(session).accepts(session, key));
    client.addSessionListener(
        new SessionListener() {
          @Override
          public void sessionNegotiationOptionsCreated(
              Session session, Map<KexProposalOption, String> ours) {
            ours.put(SERVERKEYS, String.join(",", of(session).untried(algorithms(ours))));
          }

          @Override
          public void sessionNegotiationStart(
              Session session,
              Map<KexProposalOption, String> ours,
              Map<KexProposalOption, String> theirs) {
            of(session).algorithmsInCommon =
                algorithms(ours).stream().filter(algorithms(theirs)::contains).toList();
          }
        });
  }

  private static HostKeyCheck of(Session session) {
    return ((ClientSession) session).getConnectionContext().getAttribute(IN_CONTEXT);
  }

  private static List<String> algorithms(Map<KexProposalOption, String> proposal) {
    return List.of(proposal.getOrDefault(SERVERKEYS, "").split(",", -1));
  }

  private List<String> untried(List<String> algorithms) {
    return algorithms.stream()
        .filter(algorithm -> !wrongKeysByType.containsKey(KeyUtils.getCanonicalKeyType(algorithm)))
        .toList();
  }

  /** The context for a new connection. */
  AttributeRepository nextConnection() {
    objection = null;
    algorithmsInCommon = List.of();
    return AttributeRepository.ofKeyValuePair(IN_CONTEXT, this);
  }

  /** Why the last connection's key was refused, if it was. */
  @Nullable String objection() {
    return objection;
  }

  /** Whether the last connection's key was wrong, and the device has one of another type. */
  boolean hasOtherKeys() {
    List<String> untried = untried(algorithmsInCommon);
    return objection != null && !untried.isEmpty() && untried.size() < algorithmsInCommon.size();
  }

  private boolean accepts(ClientSession session, PublicKey key) {
    String shown = KeyUtils.getFingerPrint(key);
    try {
      if (shown.equals(wanted != null ? wanted.replace("=", "") : pinned(shown))) {
        objection = null;
        return true;
      }
      String type = KeyUtils.getCanonicalKeyType(session.getNegotiatedKexParameter(SERVERKEYS));
      wrongKeysByType.put(type, shown);
      objection = mismatch();
    } catch (IOException e) {
      objection = "its host key cannot be pinned in " + pinFile + ": " + e;
    }
    return false;
  }

  private String mismatch() {
    return wrongKeysByType.entrySet().stream()
            .map(key -> "its " + key.getKey() + " host key is " + key.getValue())
            .collect(Collectors.joining(" and "))
        + (wanted != null
            ? ", but hostKey says " + wanted
            : ", not the one pinned at first contact; if the change is expected, delete "
                + pinFile);
  }

  private String pinned(String offered) throws IOException {
    if (!Files.exists(pinFile)) {
      Path temporary =
          Files.createTempFile(Files.createDirectories(pinFile.getParent()), ".new", null);
      Files.writeString(temporary, offered + "\n", StandardOpenOption.SYNC);
      Files.move(temporary, pinFile, StandardCopyOption.ATOMIC_MOVE);
    }
    return Files.readString(pinFile).strip();
  }
}
