package org.mixgrid.tapi;

import static java.util.Objects.requireNonNull;
import static org.mixgrid.http.Availability.present;

import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.NoteService;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.tapi.restconf.RestconfException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/**
 * Makes, reads and deletes connectivity services, through the controller's services, which come and
 * go.
 */
@Component(service = ConnectivityServices.class)
public final class ConnectivityServices {
  /** The name that the network had at the first service. The UUIDs follow from it for good. */
  private static final String NAME_NOTE = "tapi network name";

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable NetworkService network;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable IntentService intents;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable NoteService notes;

  /**
   * ConnectivityServices share it; the first has it alone, since it may have to take the name back.
   */
  private final ReadWriteLock naming = new ReentrantReadWriteLock();

  Reading reading() {
    return new Reading(
        present(network),
        present(intents),
        new Uuids(fixedName().orElse(present(network).network().name())));
  }

  /** Returns its UUID, when the devices are configured. */
  String create(JsonValue body, String user) {
    naming.readLock().lock();
    try {
      Optional<String> name = fixedName();
      if (name.isPresent()) {
        return submit(read(body, name.get()), user);
      }
    } finally {
      naming.readLock().unlock();
    }
    naming.writeLock().lock();
    try {
      return fixedName()
          .map(name -> submit(read(body, name), user))
          .orElseGet(() -> createTheFirst(body, user));
    } finally {
      naming.writeLock().unlock();
    }
  }

  /** The name is stored first, so that no crash leaves a service without it. */
  private String createTheFirst(JsonValue body, String user) {
    String name = present(network).network().name();
    IntentRequest request = read(body, name);
    present(notes).put(NAME_NOTE, name);
    try {
      return submit(request, user);
    } catch (BlockedException
        | InvalidInputException
        | DeviceException
        | RestconfException refused) {
      present(notes).put(NAME_NOTE, null);
      throw refused;
    }
  }

  private IntentRequest read(JsonValue body, String name) {
    return ServiceRequest.read(body, present(network).network(), new Uuids(name));
  }

  private String submit(IntentRequest request, String user) {
    try {
      if (present(intents).submit(request, user).created()) {
        return requireNonNull(request.key());
      }
    } catch (ConflictException anotherRequest) {
      // With no route of its own, only its key can be in conflict.
    }
    throw new RestconfException(
        HttpServletResponse.SC_CONFLICT,
        "resource-denied",
        "exists",
        "the uuid " + Words.quote(requireNonNull(request.key())) + " is taken");
  }

  void delete(String uuid, String user) {
    if (reading().service(uuid).isEmpty()) {
      throw new NotFoundException("service", uuid);
    }
    present(intents).withdraw(uuid, user);
  }

  /** The notes refuse if another controller may have taken over. */
  private Optional<String> fixedName() {
    return Optional.ofNullable(present(notes).notes(NAME_NOTE).get(NAME_NOTE));
  }
}
