package org.mixgrid.shell;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.security.Principal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.security.auth.Subject;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.Session;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonOutput;

/**
 * What every command shares: {@code --json}, the user, and the folder that file names start from.
 */
public abstract class MixgridCommand implements Action {
  public static final String SCOPE = "mixgrid";

  /** The limit of a listing that takes everything. */
  public static final int ALL = Integer.MAX_VALUE;

  @Option(name = "--json", aliases = "-j", description = "Print JSON, as the REST API does")
  protected boolean json;

  @Reference protected Session session;

  protected abstract void run();

  @Override
  public final @Nullable Object execute() {
    LateOptions.apply(this);
    // Optional, because Karaf would otherwise hide all commands while the controller stands by.
    if (annotated(Reference.class).anyMatch(field -> valueOf(field) == null)) {
      throw new UnavailableException("this controller is starting, stopping or standing by");
    }
    run();
    return null;
  }

  /** The fields that have an annotation, those of superclasses included. */
  final Stream<Field> annotated(Class<? extends Annotation> annotation) {
    return Stream.<Class<?>>iterate(getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> field.isAnnotationPresent(annotation) && field.trySetAccessible());
  }

  final @Nullable Object valueOf(Field field) {
    try {
      return field.get(this);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a command's fields are open to its bundle", e);
    }
  }

  protected final void print(Supplier<Fields> document, Supplier<String> text) {
    System.out.print(json ? JsonOutput.readable(document.get()) + "\n" : text.get());
    System.out.flush();
  }

  protected final void print(Notices notices) {
    notices.lines().forEach(line -> Diagnostics.of(session).println(Words.printable(line)));
  }

  protected final String user() {
    if (session.get(Subject.class.getName()) instanceof Subject subject) {
      for (Principal principal : subject.getPrincipals()) {
        if (principal.getClass().getSimpleName().equals("UserPrincipal")) {
          return principal.getName();
        }
      }
    }
    return Objects.toString(session.get("USER"), "console");
  }

  protected final Path folder() {
    return session.get("MIXGRID_FOLDER") instanceof String folder ? Path.of(folder) : Path.of("");
  }

  /** Puts an argument's name in front of any error from reading it. */
  protected static <T> T argument(String name, Supplier<T> read) {
    try {
      return read.get();
    } catch (InvalidInputException e) {
      throw e.at(name);
    }
  }

  /** The items of an option that may be repeated and may hold comma lists. */
  protected static List<String> split(@Nullable List<String> values) {
    return values == null
        ? List.of()
        : values.stream()
            .flatMap(value -> Arrays.stream(value.split(",")))
            .map(String::strip)
            .toList();
  }
}
