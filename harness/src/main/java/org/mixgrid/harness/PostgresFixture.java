package org.mixgrid.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives a test class one PostgreSQL server, through a static {@code @RegisterExtension} field.
 * Where none is installed, each test that asks for one is skipped by name.
 */
public final class PostgresFixture implements BeforeEachCallback, AfterAllCallback {
  private @Nullable PostgresServer shared;
  private String test = "A test";
  private int databases;

  public PostgresServer server() {
    if (shared == null) {
      shared = startServer();
    }
    return shared;
  }

  /** A server for one test alone, which closes it. */
  public PostgresServer startServer() {
    return PostgresServer.start(PostgresServer.findPrograms().orElseGet(this::skip));
  }

  /** The name of a new, empty database on the {@link #server}. */
  public String newDatabase(String encoding) {
    String name = "store" + databases++;
    server()
        .sql("postgres", "CREATE DATABASE " + name + " TEMPLATE template0 ENCODING " + encoding);
    return name;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    test =
        context.getRequiredTestClass().getSimpleName()
            + "."
            + context.getRequiredTestMethod().getName();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (shared != null) {
      shared.close();
      shared = null;
    }
  }

  /** Maven shows the number of skipped tests and hides their output, so this goes past it. */
  private Path skip() {
    String why = test + " is skipped on PostgreSQL: its server (initdb) is not installed.";
    new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8).println(why);
    return Assumptions.abort(why);
  }
}
