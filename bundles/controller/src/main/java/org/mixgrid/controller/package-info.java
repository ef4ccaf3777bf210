/** Starts the controller inside Karaf, and publishes its services. */
@NullMarked
package org.mixgrid.controller;

import org.jspecify.annotations.NullMarked;
