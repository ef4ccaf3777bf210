/** Says what should change: each action reads a view and returns changes. */
@NullMarked
package org.mixgrid.intent.action;

import org.jspecify.annotations.NullMarked;
