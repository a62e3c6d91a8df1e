/**
 * The desk's server. {@link org.limen.app.web.Server} puts together the routes of {@code routes} and turns failures
 * into answers.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.web;
