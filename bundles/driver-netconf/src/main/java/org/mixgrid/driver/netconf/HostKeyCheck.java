package org.mixgrid.driver.netconf;

import java.io.IOException;
import java.net.SocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.PublicKey;
import org.apache.sshd.client.keyverifier.ServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the key that the network names; without one, the key that was pinned at first contact.
 */
final class HostKeyCheck implements ServerKeyVerifier {
  private final @Nullable String wanted;
  private final Path pinFile;
  private volatile @Nullable String objection;

  HostKeyCheck(@Nullable String wanted, Path pinFile) {
    this.wanted = wanted;
    this.pinFile = pinFile;
  }

  /** Why the key was refused, if it was. */
  @Nullable String objection() {
    return objection;
  }

  @Override
  public boolean verifyServerKey(ClientSession session, SocketAddress address, PublicKey key) {
    String offered = KeyUtils.getFingerPrint(key);
    String shown = "its " + KeyUtils.getKeyType(key) + " host key is " + offered;
    try {
      if (wanted != null && !offered.equals(wanted.replace("=", ""))) {
        objection = shown + ", but hostKey says " + wanted;
      } else if (wanted == null && !offered.equals(pinned(offered))) {
        objection =
            shown
                + ", not the one pinned at first contact; if the change is expected, delete "
                + pinFile;
      }
    } catch (IOException e) {
      objection = "its host key cannot be pinned in " + pinFile + ": " + e;
    }
    return objection == null;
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
