package org.mixgrid.itests.compatibility;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a program that calls, extends or implements some types relies on, as source or compiled. */
public final class JavaSurface {
  private final Surface surface;
  private final Class<?> type;

  private JavaSurface(Surface surface, Class<?> type) {
    this.surface = surface;
    this.type = type;
  }

  public static Surface of(Collection<Class<?>> types) {
    Surface surface = new Surface();
    types.stream()
        .filter(JavaSurface::isVisible)
        .forEach(type -> new JavaSurface(surface, type).describe());
    return surface;
  }

  private void describe() {
    add(kind() + variables(type.getTypeParameters()));
    if (isOpen()) {
      add("open to subtypes");
    }
    if (!type.isInterface() && !type.isEnum() && Modifier.isAbstract(type.getModifiers())) {
      add("needs a subtype");
    }
    if (type.isMemberClass() && !Modifier.isStatic(type.getModifiers())) {
      add("needs an outer instance");
    }
    supertypes(type).forEach(parent -> add("is a " + name(parent)));
    // Two components of one type could otherwise swap places unseen.
    if (type.isRecord()) {
      addOrder(Stream.of(type.getRecordComponents()).map(RecordComponent::getName));
    } else if (type.isEnum()) {
      addOrder(Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name()));
    }
    visible(Stream.of(type.getDeclaredConstructors())).forEach(this::describe);
    visible(
            Stream.concat(
                Stream.of(type.getMethods()), ancestry().flatMap(JavaSurface::protectedMethods)))
        .filter(method -> !isImplied(method))
        .forEach(this::describe);
    visible(
            Stream.concat(
                Stream.of(type.getFields()),
                ancestry().flatMap(parent -> Stream.of(parent.getDeclaredFields()))))
        .filter(field -> !field.isEnumConstant())
        .forEach(this::describe);
  }

  /** A subject of its own, since a new method may have burdens that an old one must not gain. */
  private void describe(Executable code) {
    String call =
        (code instanceof Method ? code.getName() : "new")
            + Stream.of(code.getGenericParameterTypes())
                .map(JavaSurface::name)
                .collect(joining(", ", "(", ")"));
    String subject = name(type) + "." + call;
    describeModifiers(subject, code);
    if (code.getTypeParameters().length > 0) {
      surface.add(subject, variables(code.getTypeParameters()));
    }
    if (code.isVarArgs()) {
      surface.add(subject, "varargs");
    }
    AnnotatedType[] parameters = code.getAnnotatedParameterTypes();
    for (int index = 0; index < parameters.length; index++) {
      if (isNullable(parameters[index])) {
        surface.add(subject, "null as " + (index + 1));
      }
    }
    // A catch of a checked exception that can no longer be thrown does not compile either.
    Stream.of(code.getExceptionTypes())
        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
        .map(JavaSurface::name)
        .forEach(checked -> surface.add(subject, "exactly throws " + checked));
    if (code instanceof Method method) {
      describeValue(subject, method.getAnnotatedReturnType());
      if (isOpen() && Modifier.isFinal(method.getModifiers())) {
        surface.add(subject, "may not be overridden");
      }
      if (isOpen() && Modifier.isAbstract(method.getModifiers())) {
        add("needs subtypes to implement " + call);
      }
    }
  }

  private void describe(Field field) {
    String subject = name(type) + "." + field.getName();
    describeModifiers(subject, field);
    describeValue(subject, field.getAnnotatedType());
    if (!Modifier.isFinal(field.getModifiers())) {
      surface.add(subject, "assignable");
    } else if (Modifier.isStatic(field.getModifiers())
        && (field.getType().isPrimitive() || field.getType() == String.class)) {
      // The compiler has copied it into the user's program.
      try {
        field.setAccessible(true);
        surface.add(subject, "= " + field.get(null));
      } catch (IllegalAccessException e) {
        throw new LinkageError(subject + " cannot be read", e);
      }
    }
  }

  private void describeModifiers(String subject, Member member) {
    surface.add(subject);
    if (Modifier.isProtected(member.getModifiers())) {
      surface.add(subject, "needs a subtype");
    }
    if (Modifier.isStatic(member.getModifiers())) {
      surface.add(subject, "exactly static");
    }
  }

  private void describeValue(String subject, AnnotatedType value) {
    surface.add(subject, name(value.getType()));
    if (isNullable(value)) {
      surface.add(subject, "may be null");
    }
  }

  private void add(String fact) {
    surface.add(name(type), fact);
  }

  private void addOrder(Stream<String> names) {
    add(names.collect(joining(" ", "order ", "")).strip());
  }

  private String kind() {
    if (type.isInterface()) {
      return "interface";
    }
    if (type.isEnum()) {
      return "enum";
    }
    return type.isRecord() ? "record" : "class";
  }

  private boolean isOpen() {
    return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
  }

  /** What follows from the type's kind and supertypes. */
  private boolean isImplied(Method method) {
    if (isOpen() && Modifier.isAbstract(method.getModifiers())) {
      return false;
    }
    return method.getDeclaringClass().getName().startsWith("java.")
        || Stream.of(Object.class.getMethods()).anyMatch(own -> isSameCall(own, method))
        || (type.isEnum() && method.getName().matches("values|valueOf"));
  }

  private Stream<Class<?>> ancestry() {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass);
  }

  private static boolean isSameCall(Method one, Method other) {
    return one.getName().equals(other.getName())
        && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
  }

  private static Stream<Method> protectedMethods(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> Modifier.isProtected(method.getModifiers()));
  }

  private static Stream<Type> supertypes(Class<?> type) {
    Stream<Type> direct =
        Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
    return direct
        .filter(parent -> !Set.of(Object.class, Record.class, Enum.class).contains(raw(parent)))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(raw(parent))))
        .filter(parent -> isVisible(raw(parent)));
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static <T extends Member> Stream<T> visible(Stream<T> members) {
    return members.filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
  }

  private static boolean isNullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(
            variable ->
                Stream.of(variable.getBounds())
                    .map(JavaSurface::name)
                    .collect(joining(" & ", "<" + variable + " extends ", ">")))
        .collect(joining());
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b(java\\.lang|java\\.util|org\\.mixgrid\\.api)\\.", "");
  }
}
