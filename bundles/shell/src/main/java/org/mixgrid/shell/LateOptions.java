package org.mixgrid.shell;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.support.converter.DefaultConverter;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;

/**
 * Applies options that follow the arguments, as in {@code paths 1 2 100 --json}. Karaf reads only
 * those before.
 */
public final class LateOptions {
  public static final String NAME = "OPTIONS";
  public static final String DESCRIPTION = "Options may also follow the arguments";

  private LateOptions() {}

  /** Takes the words from the argument called {@link #NAME}, if the command has one. */
  public static void apply(MixgridCommand command) {
    Deque<String> left = new ArrayDeque<>();
    command
        .annotated(Argument.class)
        .filter(field -> field.getAnnotation(Argument.class).name().equals(NAME))
        .flatMap(field -> Stream.ofNullable((List<?>) command.valueOf(field)))
        .forEach(words -> words.forEach(word -> left.add(word.toString())));
    while (!left.isEmpty()) {
      String[] word = left.remove().split("=", 2);
      Field field = fieldOf(command, word[0]);
      if (field.getType() != boolean.class && word.length == 1 && left.isEmpty()) {
        throw new InvalidInputException(word[0] + " needs a value");
      }
      String value =
          word.length == 2 ? word[1] : field.getType() == boolean.class ? "true" : left.remove();
      try {
        if (field.getType() == List.class) {
          List<?> before = (List<?>) requireNonNullElse(field.get(command), List.of());
          field.set(command, Stream.concat(before.stream(), Stream.of(value)).toList());
        } else {
          field.set(
              command,
              new DefaultConverter(LateOptions.class.getClassLoader())
                  .convert(value, field.getType()));
        }
      } catch (Exception e) {
        throw new InvalidInputException(word[0] + " cannot be " + Words.quote(value), e);
      }
    }
  }

  private static Field fieldOf(MixgridCommand command, String name) {
    for (Field field : command.annotated(Option.class).toList()) {
      Option option = field.getAnnotation(Option.class);
      if (option.name().equals(name) || List.of(option.aliases()).contains(name)) {
        return field;
      }
    }
    throw new InvalidInputException(
        Words.quote(name)
            + (name.startsWith("-")
                ? " is not an option of this command"
                : " is one argument too many")
            + "; put --help first to see its usage");
  }
}
