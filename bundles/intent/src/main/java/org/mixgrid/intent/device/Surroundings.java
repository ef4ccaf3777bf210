package org.mixgrid.intent.device;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.mixgrid.api.device.MediaChannel;

/**
 * What the agents need of the controller.
 *
 * @param isLeader false when another controller may have taken over: no device is changed then
 * @param foreignChannels hears of the channels on a node that Mixgrid did not create
 */
public record Surroundings(
    Executor executor,
    BooleanSupplier isLeader,
    BiConsumer<String, List<MediaChannel>> foreignChannels) {}
