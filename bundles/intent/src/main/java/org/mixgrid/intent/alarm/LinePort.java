package org.mixgrid.intent.alarm;

/** Where a link reaches a node. */
public record LinePort(String node, String link) {}
