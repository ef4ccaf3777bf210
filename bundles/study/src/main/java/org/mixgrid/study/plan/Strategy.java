package org.mixgrid.study.plan;

/** How a plan is made. All but {@code SEARCH} are the merit rules of Ahmed et al., JOCN 2020. */
public enum Strategy {
  SEARCH,
  DEGREE,
  GENERATED,
  CARRIED,
  VARIATION,
  HIGH_RATE,
  LOW_RATE,
  ISLAND
}
