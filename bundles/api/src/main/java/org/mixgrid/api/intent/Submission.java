package org.mixgrid.api.intent;

/**
 * The answer to a request that was served.
 *
 * @param created false if an intent with this key and request was there already
 */
public record Submission(Intent intent, boolean created) {}
