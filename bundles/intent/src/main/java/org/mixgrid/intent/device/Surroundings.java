package org.mixgrid.intent.device;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.intent.model.Signals;

/**
 * What the agents need of the controller.
 *
 * @param scheduler runs a task after a while
 * @param isLeader false when another controller may have taken over: no device is changed then
 * @param foreignChannels hears of the channels on a node that Mixgrid did not create
 * @param alarmCue hears of a node whose loss of signal is worth reading now
 */
public record Surroundings(
    Executor executor,
    BiConsumer<Duration, Runnable> scheduler,
    BooleanSupplier isLeader,
    BiConsumer<String, List<MediaChannel>> foreignChannels,
    Signals signals,
    Consumer<String> alarmCue) {}
