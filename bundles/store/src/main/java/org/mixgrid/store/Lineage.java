package org.mixgrid.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.mixgrid.api.ConflictException;

/**
 * This controller's term as the writer of a store, and the terms that led to it. They tell a
 * replica that is merely behind from one that another controller has worked on. The fencing token
 * alone cannot: a takeover of a replica that is behind draws a token that was drawn before.
 */
final class Lineage {
  /** A replica that is more takeovers behind than this counts as another controller's. */
  private static final int TERMS_KEPT = 100;

  /** Who wrote to a database last. */
  enum Writer {
    THIS_CONTROLLER,
    /** Or nobody: either way it holds nothing that this controller has not seen. */
    PREDECESSOR,
    SUCCESSOR
  }

  /**
   * @param epoch the fencing token
   * @param controller drawn at the takeover; empty in format 1
   * @param connections how often it has connected again, which it must do to work on a replica
   */
  private record Term(long epoch, String controller, long connections) {
    boolean includes(Term other) {
      return controller.equals(other.controller)
          && epoch >= other.epoch
          && connections >= other.connections;
    }
  }

  private final Database database;
  private final List<Term> earlier;
  private Term own;

  private Lineage(Database database, List<Term> earlier, Term own) {
    this.database = database;
    this.earlier = earlier;
    this.own = own;
  }

  /** Migrates, and starts a term with a higher fencing token. The caller locks, and commits. */
  static Lineage takeOver(Connection connection, Database database) throws SQLException {
    database.beginWriting(connection);
    database.checkEncoding(
        connection,
        Schema.version(connection, database) > 0 && !Table.DOCUMENTS.isEmpty(connection));
    Schema.migrate(connection, database);
    Term last = lastTerm(connection, Schema.FORMAT);
    List<Term> earlier =
        read(
            connection,
            "SELECT epoch, controller, connections FROM mixgrid_earlier_terms"
                + " ORDER BY epoch DESC LIMIT "
                + (TERMS_KEPT - 1));
    earlier.add(last);
    Lineage lineage =
        new Lineage(database, earlier, new Term(last.epoch + 1, UUID.randomUUID().toString(), 0));
    lineage.write(connection);
    return lineage;
  }

  long epoch() {
    return own.epoch;
  }

  Writer lastWriter(Connection connection) throws SQLException {
    int format;
    try {
      format = Schema.version(connection, database);
    } catch (ConflictException newer) {
      return Writer.SUCCESSOR;
    }
    if (format == 0) {
      return Writer.PREDECESSOR;
    }
    Term last = lastTerm(connection, format);
    if (own.includes(last)) {
      return Writer.THIS_CONTROLLER;
    }
    return earlier.stream().anyMatch(term -> term.includes(last))
        ? Writer.PREDECESSOR
        : Writer.SUCCESSOR;
  }

  /** Goes on with this term on a new connection. The caller locks, and commits. */
  void resume(Connection connection) throws SQLException {
    own = new Term(own.epoch, own.controller, own.connections + 1);
    Schema.migrate(connection, database);
    write(connection);
  }

  private void write(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("DELETE FROM mixgrid_earlier_terms");
    }
    write(connection, "INSERT INTO mixgrid_earlier_terms VALUES (?, ?, ?)", earlier);
    write(
        connection,
        "UPDATE mixgrid_store SET epoch = ?, controller = ?, connections = ?",
        List.of(own));
  }

  private static void write(Connection connection, String sql, List<Term> terms)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (Term term : terms) {
        statement.setLong(1, term.epoch);
        statement.setString(2, term.controller);
        statement.setLong(3, term.connections);
        statement.addBatch();
      }
      statement.executeBatch();
    }
  }

  private static Term lastTerm(Connection connection, int format) throws SQLException {
    String columns = format < 2 ? "epoch, '', 0" : "epoch, controller, connections";
    return read(connection, "SELECT " + columns + " FROM mixgrid_store").get(0);
  }

  private static List<Term> read(Connection connection, String query) throws SQLException {
    List<Term> terms = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      while (result.next()) {
        terms.add(new Term(result.getLong(1), result.getString(2), result.getLong(3)));
      }
    }
    return terms;
  }
}
