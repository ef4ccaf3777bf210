package org.mixgrid.itests.compatibility;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What a script relies on: the commands of {@code mixgrid} and of Karaf's shell. */
public final class CommandSurface {
  private static final String PROGRAM = "mixgrid";
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{env:(\\w+)");

  private final Surface surface = new Surface();

  private CommandSurface() {}

  /**
   * Describes those of the types that are commands.
   *
   * @param isRegistered whether the program really has the command of that name
   */
  public static Surface of(Collection<Class<?>> types, Predicate<String> isRegistered) {
    CommandSurface reader = new CommandSurface();
    for (Class<?> type : types) {
      CommandLine.Command offline = type.getAnnotation(CommandLine.Command.class);
      if (offline != null && !Modifier.isAbstract(type.getModifiers())) {
        CommandSpec spec = CommandSpec.forAnnotatedObject(withNulls(type));
        if (offline.name().equals(PROGRAM)) {
          reader.offlineCommand(PROGRAM, spec);
        } else {
          Stream.concat(Stream.of(offline.name()), Stream.of(offline.aliases()))
              .filter(isRegistered)
              .forEach(name -> reader.offlineCommand(PROGRAM + " " + name, spec));
        }
      } else if (type.isAnnotationPresent(Command.class)
          && type.isAnnotationPresent(Service.class)) {
        reader.shellCommand(type);
      }
    }
    return reader.surface;
  }

  private void offlineCommand(String command, CommandSpec spec) {
    surface.add(command);
    spec.options()
        .forEach(
            option ->
                Stream.of(option.names()).forEach(name -> offlineInput(command, name, option)));
    for (PositionalParamSpec argument : spec.positionalParameters()) {
      String name = "argument " + (argument.index().min() + 1);
      offlineInput(command, name, argument);
      surface.add(command + " " + name, "is " + argument.paramLabel());
    }
    spec.argGroups().stream()
        .filter(group -> group.multiplicity().min() > 0)
        .forEach(group -> surface.add(command, "needs " + group.synopsis()));
    spec.subcommands()
        .forEach((name, inner) -> offlineCommand(command + " " + name, inner.getCommandSpec()));
  }

  private void offlineInput(String command, String name, ArgSpec input) {
    String subject = command + " " + name;
    boolean isFlag = input.arity().max() == 0;
    input(command, name, input.required() && input.group() == null, input.isMultiValue());
    if (input.isOption() && input.arity().min() == 0) {
      surface.add(subject, "stands alone");
    }
    if (!isFlag) {
      values(subject, input.auxiliaryTypes()[0]);
    }
    if (input.arity().min() > 1) {
      surface.add(subject, "needs minValues " + input.arity().min());
    }
    if (!input.splitRegex().isEmpty()) {
      surface.add(subject, "exactly splits at " + input.splitRegex());
    }
    VARIABLE
        .matcher(Objects.toString(input.defaultValueString(), ""))
        .results()
        .forEach(variable -> surface.add(subject, "reads $" + variable.group(1)));
  }

  private void shellCommand(Class<?> type) {
    Command named = type.getAnnotation(Command.class);
    String command = named.scope() + ":" + named.name();
    surface.add(command);
    List<Field> fields =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
            .toList();
    for (Field field : fields) {
      Option option = field.getAnnotation(Option.class);
      if (option != null) {
        for (String name :
            Stream.concat(Stream.of(option.name()), Stream.of(option.aliases())).toList()) {
          input(command, name, option.required(), option.multiValued());
          if (field.getType() == boolean.class || field.getType() == Boolean.class) {
            surface.add(command + " " + name, "stands alone");
          } else {
            shellValues(command + " " + name, field);
          }
        }
      }
      Argument argument = field.getAnnotation(Argument.class);
      if (argument != null) {
        String name = "argument " + (argument.index() + 1);
        input(command, name, argument.required(), argument.multiValued());
        surface.add(command + " " + name, "is " + argument.name());
        shellValues(command + " " + name, field);
      }
    }
  }

  private void shellValues(String subject, Field field) {
    values(
        subject,
        field.getGenericType() instanceof ParameterizedType list
            ? (Class<?>) list.getActualTypeArguments()[0]
            : field.getType());
    Stream.ofNullable(field.getAnnotation(Completion.class))
        .flatMap(completion -> Stream.of(completion.values()))
        .forEach(word -> surface.add(subject, "value " + word));
  }

  private void input(String command, String name, boolean required, boolean repeats) {
    surface.add(command + " " + name);
    if (required) {
      surface.add(command, "needs " + name);
    }
    if (repeats) {
      surface.add(command + " " + name, "repeats");
    }
  }

  private void values(String subject, Class<?> type) {
    if (type.isEnum()) {
      Stream.of(type.getEnumConstants())
          .forEach(word -> surface.add(subject, "takes " + ((Enum<?>) word).name()));
    } else if (type == int.class || type == Integer.class) {
      surface.add(subject, "takes integer");
    } else if (type == long.class || type == Long.class) {
      surface.add(subject, "takes long");
    } else if (type == double.class || type == Double.class) {
      surface.add(subject, "takes number");
    } else {
      surface.add(subject, "takes " + (type == String.class ? "anything" : type.getSimpleName()));
    }
  }

  /** A command that is only described needs none of what it would run with. */
  private static Object withNulls(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(new Object[constructor.getParameterCount()]);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " cannot be made with null arguments", e);
    }
  }
}
