package org.mixgrid.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Base64;
import org.mixgrid.harness.RunningController;

/**
 * One kept-alive HTTP connection. The JDK's client would use more of two cores than the server
 * does.
 */
final class LeanClient implements AutoCloseable {
  private final Socket socket;
  private final InputStream in;
  private final String headers;

  LeanClient(RunningController controller) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), controller.port());
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
    headers =
        " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Basic "
            + Base64.getEncoder()
                .encodeToString(("admin:" + controller.password()).getBytes(UTF_8));
  }

  void add(String key, int source, int destination) throws IOException {
    send(
        "POST /mixgrid/v1/intents",
        "{\"key\": \""
            + key
            + "\", \"source\": "
            + source
            + ", \"destination\": "
            + destination
            + ", \"gbps\": 40}",
        "201");
  }

  void withdraw(String key) throws IOException {
    send("DELETE /mixgrid/v1/intents/" + key, "", "204");
  }

  private void send(String route, String body, String status) throws IOException {
    socket
        .getOutputStream()
        .write(
            (route + headers + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                .getBytes(UTF_8));
    String first = line();
    int length = 0;
    for (String header; !(header = line()).isEmpty(); ) {
      length =
          header.startsWith("Content-Length: ")
              ? Integer.parseInt(header.substring("Content-Length: ".length()))
              : length;
    }
    byte[] reply = in.readNBytes(length);
    if (!first.startsWith("HTTP/1.1 " + status)) {
      throw new IOException(first + ": " + new String(reply, UTF_8));
    }
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c; (c = in.read()) >= 0 && c != '\n'; ) {
      line.append((char) c);
    }
    return line.toString().strip();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
