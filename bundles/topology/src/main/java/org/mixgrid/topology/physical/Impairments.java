package org.mixgrid.topology.physical;

/**
 * What a link or a path does to light in one direction. Each figure adds along a path.
 *
 * @param noise x: noise over signal, in a load carrier's own bandwidth
 */
public record Impairments(double noise, double cdPsNm, double pmdSquared, double pdlSquared) {
  static final Impairments NONE = new Impairments(0, 0, 0, 0);

  Impairments plus(Impairments other) {
    return new Impairments(
        noise + other.noise,
        cdPsNm + other.cdPsNm,
        pmdSquared + other.pmdSquared,
        pdlSquared + other.pdlSquared);
  }

  public double pmdPs() {
    return Math.sqrt(pmdSquared);
  }

  public double pdlDb() {
    return Math.sqrt(pdlSquared);
  }
}
