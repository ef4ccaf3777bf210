package org.mixgrid.rest.resource;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a route understands besides its path and body. {@link StrictRoutes} refuses the rest. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Takes {
  /** The names of its query parameters. */
  String[] value() default {};

  /** Whether it has an ETag, and checks the {@link Conditions} on that itself. */
  boolean conditions() default false;
}
