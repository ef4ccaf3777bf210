package org.mixgrid.formats.network;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Protection;

/**
 * One demand of a planner's list, with node numbers.
 *
 * @param place where its file has it
 * @param count how many times it is needed
 */
public record Need(
    String place,
    @Nullable String id,
    int source,
    int destination,
    double gbps,
    int count,
    Protection protection) {}
