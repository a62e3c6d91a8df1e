/**
 * The desk's server. {@link org.limen.web.Server} puts together the routes of {@code routes} and turns failures into
 * answers.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.web;

import org.jspecify.annotations.NullMarked;
