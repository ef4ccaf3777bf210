package org.mixgrid.api.intent;

/** The states of an intent, named as in ONOS. */
public enum IntentState {
  INSTALLING,
  INSTALLED,
  WITHDRAWING,
  FAILED
}
