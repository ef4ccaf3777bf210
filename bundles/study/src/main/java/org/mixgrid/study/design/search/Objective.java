package org.mixgrid.study.design.search;

/** What comes second, after serving as many Gb/s as can be. The other comes third. */
public enum Objective {
  REGENERATORS,
  SPECTRUM
}
