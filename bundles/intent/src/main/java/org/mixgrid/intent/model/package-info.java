/** The immutable values that the controller's parts hand each other. */
@NullMarked
package org.mixgrid.intent.model;

import org.jspecify.annotations.NullMarked;
