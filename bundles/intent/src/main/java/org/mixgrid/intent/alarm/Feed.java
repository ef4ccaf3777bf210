package org.mixgrid.intent.alarm;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;

/**
 * A live lightpath that sends light towards a line port.
 *
 * @param upstream the port by which it enters the node at the link's other end; absent if it is
 *     added there
 */
record Feed(Instant litAt, @Nullable LinePort upstream) {
  static List<Feed> of(LinePort port, View view) {
    int link = view.topology().findLink(port.link());
    if (link < 0) {
      return List.of();
    }
    String far = view.topology().link(link).opposite(port.node());
    List<Feed> feeds = new ArrayList<>();
    for (IntentRecord record : view.intentsOn(link)) {
      for (Deployment deployment : record.lit()) {
        Instant litAt = view.litAt(deployment);
        for (MediaChannel channel : deployment.channelsAt(far)) {
          if (litAt != null && channel.out().equals(port.link())) {
            boolean passes =
                deployment.lightpath().links().stream()
                    .anyMatch(window -> window.link().equals(channel.in()));
            feeds.add(new Feed(litAt, passes ? new LinePort(far, channel.in()) : null));
          }
        }
      }
    }
    return feeds;
  }
}
