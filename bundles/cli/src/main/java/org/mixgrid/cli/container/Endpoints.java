package org.mixgrid.cli.container;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.formats.Words;

/** Where a controller listens. */
public record Endpoints(InetAddress address, int httpPort, int sshPort, @Nullable Tls tls) {
  public static Endpoints of(String bind, int httpPort, int sshPort, @Nullable Tls tls) {
    requirePort("--port", httpPort);
    requirePort("--ssh-port", sshPort);
    if (httpPort == sshPort) {
      throw new InvalidInputException("--port and --ssh-port are both " + httpPort);
    }
    return new Endpoints(address(bind), httpPort, sshPort, tls);
  }

  public static InetAddress address(String bind) {
    try {
      return InetAddress.getAllByName(bind)[0];
    } catch (UnknownHostException e) {
      throw new InvalidInputException(
          "--bind: " + Words.quote(bind) + " is not an address or a known host", e);
    }
  }

  private static void requirePort(String option, int port) {
    if (port < 1 || port > 65_535) {
      throw new InvalidInputException(option + " must be from 1 to 65535, not " + port);
    }
  }

  /** Karaf would start without the port, and say so only in its log. */
  public void requireFree() {
    requireFree("--port", httpPort);
    requireFree("--ssh-port", sshPort);
  }

  private void requireFree(String option, int port) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(address, port));
    } catch (IOException e) {
      String where = "port " + port + " on " + address.getHostAddress();
      throw new UnavailableException(
          String.valueOf(e.getMessage()).contains("in use")
              ? where + " is in use; choose another with " + option
              : "cannot listen on " + where + ": " + e.getMessage(),
          e);
    }
  }

  /** The address at which this machine reaches the controller. */
  InetAddress local() {
    return address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
  }

  public String api() {
    String host = local().getHostAddress();
    return (tls == null ? "http://" : "https://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + httpPort
        + "/mixgrid/v1";
  }
}
