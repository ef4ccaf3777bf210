package org.mixgrid.api.intent;

/** What a front stores with an intent that was made through it. The controller does not read it. */
public record Origin(String front, String document) {}
