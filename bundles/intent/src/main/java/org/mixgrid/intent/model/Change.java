package org.mixgrid.intent.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Move;

/**
 * All that one decision does to intents or to the network. An intent is in one change at a time.
 */
public final class Change {
  private final List<Edit> edits;
  private final @Nullable PlantEdit plant;
  private final boolean forced;
  private final List<Move> moves;
  private final List<Deployment> early = new ArrayList<>(0);
  private final List<Deployment> broken = new ArrayList<>(0);
  private final List<Deployment> late = new ArrayList<>(0);

  private Change(List<Edit> edits, @Nullable PlantEdit plant, boolean forced, List<Move> moves) {
    this.edits = edits;
    this.plant = plant;
    this.forced = forced;
    this.moves = moves;
    for (Edit edit : edits) {
      Edit.addMissing(edit.between(), edit.before(), early);
      Edit.addMissing(edit.before(), edit.between(), broken);
      Edit.addMissing(edit.after(), edit.between(), late);
    }
  }

  public static Change of(Edit edit) {
    return of(List.of(edit), List.of());
  }

  /** With the moves among the edits, as users see them. */
  public static Change of(List<Edit> edits, List<Move> moves) {
    return new Change(edits, null, false, moves);
  }

  /**
   * What the devices have told of a link, whatever becomes of the store. Only such an edit of the
   * plant may run on the shared threads: others wait there for its end.
   */
  public static Change forced(PlantEdit plant) {
    return new Change(List.of(), plant, true, List.of());
  }

  public static Change of(PlantEdit plant) {
    return new Change(List.of(), plant, false, List.of());
  }

  /** One whose break is a fact already, as after a cut: no failure of the store can undo that. */
  public static Change forced(Edit edit) {
    return new Change(List.of(edit), null, true, List.of());
  }

  public List<Edit> edits() {
    return edits;
  }

  public @Nullable PlantEdit plant() {
    return plant;
  }

  public boolean isForced() {
    return forced;
  }

  public List<Move> moves() {
    return moves;
  }

  /** What is made before the break. */
  public List<Deployment> early() {
    return early;
  }

  public List<Deployment> broken() {
    return broken;
  }

  /** What is made after the break. */
  public List<Deployment> late() {
    return late;
  }
}
