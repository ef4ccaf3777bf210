package org.mixgrid.itests.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.PrivilegedExceptionAction;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.inject.Inject;
import javax.security.auth.Subject;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.apache.karaf.shell.support.parsing.CommandLineImpl;
import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.mixgrid.access.subject.Subjects;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.IntentState;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.ops4j.pax.exam.util.Filter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Runs inside the real distribution. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class ContainerIT {
  private static final long PATIENCE_MILLIS = 180_000;
  private static final List<String> COMMANDS =
      List.of(
          "add-optical-intent",
          "intents",
          "remove-intent",
          "paths",
          "devices",
          "links",
          "roadm-xc",
          "load-network",
          "spectrum",
          "link-state",
          "emulate",
          "audit");

  @Inject BundleContext context;

  @Inject
  @Filter(timeout = PATIENCE_MILLIS)
  IntentService intents;

  @Inject
  @Filter(timeout = PATIENCE_MILLIS)
  DeviceService devices;

  @Inject
  @Filter(timeout = PATIENCE_MILLIS)
  AuditService auditor;

  @Inject
  @Filter(timeout = PATIENCE_MILLIS)
  SessionFactory sessions;

  @Configuration
  public Option[] configuration() throws IOException {
    String port = freePort();
    return new Option[] {
      karafDistributionConfiguration(
              new File(System.getProperty("mixgrid.archive")).toURI().toString(),
              "mixgrid",
              System.getProperty("karaf.version"))
          .unpackDirectory(new File("target/exam"))
          .useDeployFolder(false)
          .runEmbedded(false),
      configureConsole().ignoreLocalConsole().ignoreRemoteShell(),
      systemTimeout(PATIENCE_MILLIS),
      systemProperty("test.port").value(port),
      editConfigurationFilePut("etc/org.ops4j.pax.web.cfg", "org.osgi.service.http.port", port),
      editConfigurationFilePut("etc/org.apache.karaf.shell.cfg", "sshPort", freePort()),
      editConfigurationFilePut("etc/users.properties", "tester", "testing,admin"),
      // Only for Pax Exam's own bundles.
      editConfigurationFilePut(
          "etc/org.ops4j.pax.url.mvn.cfg",
          "org.ops4j.pax.url.mvn.repositories",
          new File(System.getProperty("maven.repository")).toURI() + "@id=local"),
      // Karaf's test launcher does not add what its start script does.
      vmOptions(
          LoopbackRmi.install(),
          "--patch-module",
          "java.base=lib/endorsed/org.apache.karaf.specs.locator-"
              + System.getProperty("karaf.version")
              + ".jar",
          "--add-exports=java.base/org.apache.karaf.specs.locator=ALL-UNNAMED",
          "--add-opens=java.base/java.net=ALL-UNNAMED",
          "--add-opens=java.base/java.lang=ALL-UNNAMED",
          "--add-exports=java.base/sun.net.www.protocol.http=ALL-UNNAMED",
          "-XX:TieredStopAtLevel=1",
          "-classpath",
          "lib/jdk9plus/*" + File.pathSeparator + "lib/boot/*")
    };
  }

  private static String freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return Integer.toString(socket.getLocalPort());
    }
  }

  @After
  public void leaveItEmpty() {
    intents.intents(null, 100).forEach(intent -> intents.withdraw(intent.key(), "test"));
    assertEquals(List.of(), auditor.audit());
  }

  @Test
  public void theServicesInstallALightpath() {
    Intent intent = intents.submit(IntentRequest.of("2", "5", 200), "test").intent();
    assertEquals(List.of("2", "4", "5"), intent.lightpath().nodes());
    assertEquals(4, devices.device("5").mediaChannels().size());
  }

  @Test
  public void everyShellCommandWorks() throws Exception {
    contains(shell("add-optical-intent --key k 2 5 200"), "2 > 4 > 5");
    contains(shell("intents"), "INSTALLED");
    contains(shell("intents k --json"), "\"firstSlot\": 0");
    contains(shell("paths 2 5 200"), "chosen");
    contains(shell("devices"), "emulated");
    contains(shell("links"), "191.1250-196.1250 THz");
    contains(shell("roadm-xc 5"), "191.1750-191.2250 THz");
    contains(shell("spectrum 4-5"), "<====>~~....");
    contains(shell("link-state 4-5 down"), "0 intents without");
    contains(shell("link-state 4-5 up"), "is up");
    contains(shell("emulate --requests 500 --warmup 0"), "BBR");
    contains(shell("audit --json"), "\"consistent\": true");
    contains(shell("remove-intent k"), "withdrew");
    contains(shell("load-network usnet"), "24 nodes");
    contains(shell("load-network nsfnet"), "14 nodes");
    for (String command : COMMANDS) {
      contains(shell(command + " --help"), "--json");
    }
  }

  @Test
  public void argumentsComplete() throws Exception {
    asAdmin(
        session -> {
          List<String> candidates = new ArrayList<>();
          String line = "spectrum 4-";
          session
              .getRegistry()
              .getCommand("mixgrid", "spectrum")
              .getCompleter(false)
              .complete(
                  session,
                  new CommandLineImpl(new String[] {"spectrum", "4-"}, 1, 2, line.length(), line),
                  candidates);
          assertEquals(
              List.of("4-11", "4-5"), candidates.stream().map(String::strip).sorted().toList());
        });
  }

  @Test
  public void restReachesTheSameController() throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(
                URI.create(
                    "http://127.0.0.1:" + System.getProperty("test.port") + "/mixgrid/v1/intents"))
            .header(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString("tester:testing".getBytes(UTF_8)))
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    "{\"key\": \"k\", \"source\": \"1\", \"destination\": \"2\", \"gbps\": 100}"))
            .build();
    eventually(
        () ->
            HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.discarding())
                    .statusCode()
                == 201);
    assertEquals(IntentState.INSTALLED, intents.intent("k").orElseThrow().state());
  }

  @Test
  public void aPolicyComesAndGoesWithItsBundle() throws Exception {
    IntentRequest request = IntentRequest.of("5", "6", 100).withPolicy("ksp+lf");
    Bundle bundle = context.installBundle("last-fit", lastFitBundle());
    bundle.start();
    assertEquals(
        396, intents.submit(request, "test").intent().lightpath().segments().get(0).firstSlot());
    bundle.uninstall();
    assertThrows(InvalidInputException.class, () -> intents.submit(request, "test"));
  }

  private InputStream lastFitBundle() throws IOException {
    String headers =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: last-fit
        Bundle-Activator: org.mixgrid.itests.container.LastFitActivator
        Import-Package: org.mixgrid.api.policy,org.osgi.framework
        """;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar =
        new JarOutputStream(
            bytes, new Manifest(new ByteArrayInputStream(headers.getBytes(UTF_8))))) {
      for (String name : List.of("LastFit.class", "LastFitActivator.class")) {
        jar.putNextEntry(new ZipEntry("org/mixgrid/itests/container/" + name));
        try (InputStream in = ContainerIT.class.getResourceAsStream(name)) {
          in.transferTo(jar);
        }
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  private interface SessionWork {
    void run(Session session) throws Exception;
  }

  private String shell(String command) throws Exception {
    return asAdmin(session -> session.execute(command));
  }

  private String asAdmin(SessionWork work) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, UTF_8);
    Subject admin = new Subject();
    admin.getPrincipals().add(new RolePrincipal("admin"));
    Subjects.doAs(
        admin,
        (PrivilegedExceptionAction<Void>)
            () -> {
              try (Session session = sessions.create(InputStream.nullInputStream(), out, out)) {
                eventually(() -> session.getRegistry().getCommand("mixgrid", "spectrum") != null);
                work.run(session);
              }
              return null;
            });
    return bytes.toString(UTF_8);
  }

  private static void eventually(Callable<Boolean> condition) throws Exception {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.call()) {
      assertTrue("gave up waiting", System.currentTimeMillis() < deadline);
      Thread.sleep(100);
    }
  }

  private static void contains(String output, String expected) {
    assertTrue(output, output.contains(expected));
  }
}
