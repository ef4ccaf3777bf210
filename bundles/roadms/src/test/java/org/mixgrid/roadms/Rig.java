package org.mixgrid.roadms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.session.ClientSession;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.driver.emulated.Fibres;
import org.mixgrid.driver.netconf.NetconfDriver;
import org.mixgrid.driver.netconf.wire.ChannelEntry;
import org.mixgrid.driver.netconf.wire.Framing;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/**
 * The flex ROADM of node A on a loopback port, a driver for it, and a session of someone else's.
 */
final class Rig implements AutoCloseable {
  static final Behaviour USUAL = new Behaviour(true, true, Duration.ZERO);

  /** Without chunks, whose sizes would be wrong once a reply has been tampered with. */
  static final Behaviour UNCHUNKED = new Behaviour(true, false, Duration.ZERO);

  static final KeyPair HOST_KEY = newKey();
  static final KeyPair USER_KEY = newKey();

  final Path data;
  final NetconfDriver driver;
  final List<String> requests = new CopyOnWriteArrayList<>();
  RoadmServer server;

  /** Given the last request and the framed reply, what to send in its place. */
  volatile BinaryOperator<String> tamper = (request, reply) -> reply;

  private final List<Device> devices = new ArrayList<>();
  private final SshClient other = SshClient.setUpDefaultClient();
  private Framing otherSession;

  Rig(Path data, Behaviour behaviour) throws IOException {
    this.data = data;
    driver = new NetconfDriver(data);
    credentials("username = lab\npassword = secret");
    start(0, HOST_KEY, behaviour);
  }

  static KeyPair newKey() {
    try {
      return KeyPairGenerator.getInstance("EC").generateKeyPair();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  void credentials(String text) throws IOException {
    Files.writeString(
        Files.createDirectories(data.resolve("credentials")).resolve("lab.properties"), text);
  }

  void start(int port, KeyPair hostKey, Behaviour behaviour) throws IOException {
    server =
        new RoadmServer(
            spec(null, Duration.ZERO),
            new Fibres(),
            new InetSocketAddress(InetAddress.getLoopbackAddress(), port),
            hostKey,
            new RoadmServer.Account("lab", "secret", List.of(USER_KEY.getPublic())),
            behaviour);
    server.wire = this::tapped;
  }

  private Framing tapped(InputStream in, OutputStream out) {
    ByteArrayOutputStream request = new ByteArrayOutputStream();
    return new Framing(
        new FilterInputStream(in) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            request.write(buffer, offset, Math.max(0, count));
            return count;
          }
        },
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] reply, int offset, int length) throws IOException {
            String asked = request.toString(UTF_8);
            request.reset();
            requests.add(asked);
            String sent = tamper.apply(asked, new String(reply, offset, length, UTF_8));
            out.write(sent.replace("HANG UP", "").getBytes(UTF_8));
            out.flush();
            if (sent.endsWith("HANG UP")) {
              throw new IOException("hanging up");
            }
          }
        });
  }

  /** The names of the operations so far. */
  List<String> operations() {
    return requests.stream()
        .flatMap(request -> Pattern.compile("<rpc [^>]*><([\\w-]+)").matcher(request).results())
        .map(found -> found.group(1))
        // It has a connection of its own, and comes at any time.
        .filter(name -> !name.equals("create-subscription"))
        .toList();
  }

  DeviceAccess access(String hostKey) {
    return new DeviceAccess(
        "netconf",
        "127.0.0.1",
        server == null ? 1 : server.port(),
        "lab",
        hostKey,
        Map.of("west", new DeviceAccess.PortNames("IN<1>", "OUT&1")));
  }

  private DeviceSpec spec(String hostKey, Duration timeLimit) {
    return new DeviceSpec(
        new Node("A", null, Grid.FLEX, null, access(hostKey)),
        Map.of("west", 400, "east", 400),
        timeLimit);
  }

  Device open(String hostKey, Duration timeLimit) {
    devices.add(driver.open(spec(hostKey, timeLimit)));
    return devices.get(devices.size() - 1);
  }

  /** With a time limit that a first, cold handshake on a busy machine might not meet. */
  Device openImpatient() {
    Device device = open(null, Duration.ofSeconds(5));
    until(() -> device.connection().state() == DeviceConnection.State.CONNECTED);
    return device;
  }

  Device open() {
    return open(null, Duration.ofSeconds(60));
  }

  /** Sends an operation as someone else. */
  Element rpc(String operation) throws IOException {
    if (otherSession == null) {
      other.start();
      ClientSession session =
          other.connect("lab", "127.0.0.1", server.port()).verify().getSession();
      session.addPasswordIdentity("secret");
      session.auth().verify();
      var channel = session.createSubsystemChannel("netconf");
      channel.open().verify();
      otherSession = new Framing(channel.getInvertedOut(), channel.getInvertedIn());
      Netconf.greet(otherSession, List.of(Netconf.BASE_1_0, Netconf.BASE_1_1), null);
    }
    otherSession.send(
        "<rpc message-id='7' xmlns='%s' xmlns:nc='%1$s'>%s</rpc>"
            .formatted(Netconf.NAMESPACE, operation)
            .getBytes(UTF_8));
    return Xml.parse(otherSession.receive());
  }

  /** The error's tag, or nothing if it worked. */
  String tag(String operation) throws IOException {
    return Xml.text(rpc(operation), "rpc-error/error-tag");
  }

  static String edit(String target, String channels) {
    return "<edit-config><target><%s/></target><config><wavelength-router xmlns='%s'><media-channels>%s</media-channels></wavelength-router></config></edit-config>"
        .formatted(target, ChannelEntry.NAMESPACE, channels);
  }

  static String channel(int index, int firstSlot, int slots) {
    SlotRange range = new SlotRange(firstSlot, slots);
    return """
        <channel><index>%s</index><config><index>%1$s</index><name>theirs</name>
        <lower-frequency>%s</lower-frequency><upper-frequency>%s</upper-frequency></config>
        <source><config><port-name>add-drop-in</port-name></config></source>
        <dest><config><port-name>east-out</port-name></config></dest></channel>"""
        .formatted(index, range.lowerMHz(), range.upperMHz());
  }

  /** The names of the channels in a datastore. */
  List<String> names(String datastore) throws IOException {
    Element reply = rpc("<get-config><source><" + datastore + "/></source></get-config>");
    return channels(reply).stream().map(channel -> Xml.text(channel, "config/name")).toList();
  }

  static List<Element> channels(Element reply) {
    return ChannelEntry.elementsIn(Xml.first(reply, "data").orElseThrow());
  }

  static String error(String severity, String tag, String more) {
    return "<rpc-error><error-tag>%s</error-tag><error-severity>%s</error-severity>%s</rpc-error>"
        .formatted(tag, severity, more);
  }

  static void until(BooleanSupplier condition) {
    while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(5_000_000);
    }
  }

  @Override
  public void close() throws IOException {
    devices.forEach(Device::close);
    driver.close();
    other.stop();
    server.close();
  }
}
