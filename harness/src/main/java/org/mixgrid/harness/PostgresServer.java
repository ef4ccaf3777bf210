package org.mixgrid.harness;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The machine's PostgreSQL, on a free port of 127.0.0.1 and with its data in a temporary folder.
 */
public final class PostgresServer implements AutoCloseable {
  private static final File DEBIAN_VERSIONS = new File("/usr/lib/postgresql");

  /** PostgreSQL refuses to run as root. */
  private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

  private static final int NOBODY = 65534;

  private final Path programs;
  private final Path folder;
  private final int port;
  private final Thread cleanUp = new Thread(this::remove);

  private PostgresServer(Path programs) {
    this.programs = programs;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
      folder = Files.createTempDirectory("mixgrid-postgres");
      if (ROOT) {
        Files.setAttribute(folder, "unix:uid", NOBODY);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(cleanUp);
  }

  /** The folder of initdb: {@code -Dpostgres.bin}, or else Debian's newest, or one on the PATH. */
  static Optional<Path> findPrograms() {
    String chosen = System.getProperty("postgres.bin");
    Stream<Path> debian =
        Stream.ofNullable(DEBIAN_VERSIONS.listFiles())
            .flatMap(Stream::of)
            .filter(version -> version.getName().matches("\\d+"))
            .sorted(Comparator.comparing(version -> -Integer.parseInt(version.getName())))
            .map(version -> version.toPath().resolve("bin"));
    Stream<Path> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .map(Path::of);
    return (chosen == null ? Stream.concat(debian, onPath) : Stream.of(Path.of(chosen)))
        .filter(place -> Files.isExecutable(place.resolve("initdb")))
        .findFirst();
  }

  static PostgresServer start(Path programs) {
    PostgresServer server = new PostgresServer(programs);
    server.run(
        "initdb", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync", "-Upostgres");
    server.listen();
    return server;
  }

  /** A second server that follows this one by asynchronous streaming replication. */
  public PostgresServer startReplica() {
    PostgresServer replica = new PostgresServer(programs);
    replica.run(
        "pg_basebackup", "--pgdata=data", "-R", "--checkpoint=fast", "--no-sync", "--port=" + port);
    replica.listen();
    return replica;
  }

  public void promote() {
    run("pg_ctl", "promote");
  }

  /** Stops at once, with no checkpoint and without waiting for a replica. */
  public void crash() {
    run("pg_ctl", "stop", "--mode=immediate");
  }

  public String address() {
    return "127.0.0.1:" + port;
  }

  public String url(String database) {
    return "jdbc:postgresql://" + address() + "/" + database + "?user=postgres";
  }

  /** Runs each statement in a transaction of its own, and returns their rows as lines. */
  public String sql(String database, String... statements) {
    List<String> arguments =
        new ArrayList<>(List.of("-XqAt", "--set=ON_ERROR_STOP=1", "--dbname=" + database));
    Stream.of(statements).forEach(statement -> arguments.add("--command=" + statement));
    return run("psql", arguments.toArray(String[]::new)).strip();
  }

  /** Makes a new database with what another holds now, even while that one is in use. */
  public void copy(String database, String copy) {
    run("pg_dump", "--no-sync", "--file=dump.sql", database);
    sql("postgres", "CREATE DATABASE " + copy);
    sql(copy, "\\i dump.sql");
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(cleanUp);
    remove();
  }

  private void listen() {
    run(
        "pg_ctl",
        "start",
        "--log=log",
        "--options=-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off");
  }

  private void remove() {
    if (Files.exists(folder.resolve("data/postmaster.pid"))) {
      crash();
    }
    Installation.finish(new ProcessBuilder("rm", "-rf", folder.toString())).succeeded();
  }

  private String run(String program, String... arguments) {
    List<String> words = new ArrayList<>();
    if (ROOT) {
      words.addAll(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
    }
    words.add(programs.resolve(program).toString());
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
    // The user's own settings must not lead these programs to another server.
    command.environment().keySet().removeIf(name -> name.startsWith("PG"));
    command.environment().put("PGDATA", folder.resolve("data").toString());
    command.environment().put("PGHOST", "127.0.0.1");
    command.environment().put("PGPORT", Integer.toString(port));
    command.environment().put("PGUSER", "postgres");
    command.environment().put("HOME", folder.toString());
    command.environment().put("LC_ALL", "C");
    return Installation.finish(command).succeeded();
  }
}
