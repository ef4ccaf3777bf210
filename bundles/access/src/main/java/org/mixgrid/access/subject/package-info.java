/** Lets Karaf's shell check roles on Java 23 and later. */
@NullMarked
package org.mixgrid.access.subject;

import org.jspecify.annotations.NullMarked;
