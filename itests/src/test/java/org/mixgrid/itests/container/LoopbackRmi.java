package org.mixgrid.itests.container;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.rmi.server.RMISocketFactory;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Keeps Pax Exam's RMI off the network: in the test's JVM, and as an agent in the container's. */
public final class LoopbackRmi extends RMISocketFactory {
  public static void premain(String unused) throws IOException {
    System.setProperty(
        "java.rmi.server.hostname", InetAddress.getLoopbackAddress().getHostAddress());
    if (getSocketFactory() == null) {
      setSocketFactory(new LoopbackRmi());
    }
  }

  /** Returns the container's option. */
  static String install() throws IOException {
    premain("");
    Path agent = Path.of("target/loopback-rmi.jar").toAbsolutePath();
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", LoopbackRmi.class.getName());
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(agent), manifest);
        InputStream in = LoopbackRmi.class.getResourceAsStream("LoopbackRmi.class")) {
      jar.putNextEntry(new ZipEntry(LoopbackRmi.class.getName().replace('.', '/') + ".class"));
      in.transferTo(jar);
    }
    return "-javaagent:" + agent;
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), port);
  }

  @Override
  public ServerSocket createServerSocket(int port) throws IOException {
    return new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
  }
}
