package org.mixgrid.access.subject;

import java.security.AccessControlContext;
import java.security.PrivilegedAction;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import javax.security.auth.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Who a thread works for. As in older runtimes, a new thread works for whom its maker did: the
 * shell runs commands and pipes on threads of their own, to which {@code Subject.current} does not
 * reach.
 */
@SuppressWarnings("removal") // Karaf's calls have this type.
public final class Subjects {
  private static final InheritableThreadLocal<@Nullable Subject> CURRENT =
      new InheritableThreadLocal<>();

  private Subjects() {}

  /** Null, which has no role, if the thread works for nobody. */
  public static @Nullable Subject getSubject(AccessControlContext unused) {
    return CURRENT.get();
  }

  public static void runAs(Subject subject, Runnable action) {
    doAs(
        subject,
        (PrivilegedAction<Boolean>)
            () -> {
              action.run();
              return true;
            });
  }

  public static <T> T doAs(Subject subject, PrivilegedAction<T> action) {
    Subject before = CURRENT.get();
    CURRENT.set(subject);
    try {
      return Subject.doAs(subject, action);
    } finally {
      CURRENT.set(before);
    }
  }

  public static <T> T doAs(Subject subject, PrivilegedExceptionAction<T> action)
      throws PrivilegedActionException {
    Subject before = CURRENT.get();
    CURRENT.set(subject);
    try {
      return Subject.doAs(subject, action);
    } finally {
      CURRENT.set(before);
    }
  }
}
