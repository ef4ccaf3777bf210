package org.mixgrid.formats;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mixgrid.api.InvalidInputException;

/** The spelling of names in files, on the command line and in messages. */
public final class Words {
  private static final int MOST_QUOTED = 80;

  private Words() {}

  /** {@code FLEX_SOURCE} is spelt {@code flex-source}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant of that spelling, in any letter case. */
  public static <E extends Enum<E>> E parse(Class<E> type, String word) {
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(each -> of(each).equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    quote(word)
                        + " is not one of "
                        + constants.stream().map(Words::of).collect(Collectors.joining(", "))));
  }

  public static String quote(String text) {
    return "\""
        + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text)
        + "\"";
  }

  /** Such as "1 link" or "1,200 links". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** The known word that {@code typed} is most likely a slip for. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = word -> editDistance(lower, word.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(word -> Math.abs(word.length() - typed.length()) <= 2)
        .filter(word -> distance.applyAsInt(word) <= Math.min(2, word.length() / 2))
        .min(Comparator.comparingInt(distance));
  }

  /** Why a file could not be read or written. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    if (failure instanceof CharacterCodingException) {
      return "not text in UTF-8, UTF-16 or Windows-1252";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return requireNonNullElse(reason, failure.getClass().getSimpleName());
  }

  /**
   * Text with its control characters spelt out, so that it cannot steer a terminal or fake a line.
   */
  public static String printable(String text) {
    if (text.chars().noneMatch(Character::isISOControl)) {
      return text;
    }
    return text.codePoints()
        .mapToObj(c -> Character.isISOControl(c) ? "\\x%02x".formatted(c) : Character.toString(c))
        .collect(Collectors.joining());
  }

  private static int editDistance(String first, String second) {
    int[] row = IntStream.rangeClosed(0, second.length()).toArray();
    for (int i = 0; i < first.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (first.charAt(i) == second.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[second.length()];
  }
}
