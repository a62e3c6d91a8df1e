/**
 * Routes with their parameters. One {@link org.limen.app.web.http.RouteTable} serves the pages and the JSON interface,
 * refuses whatever a {@link org.limen.app.web.http.Route} does not take, and is what {@code OpenApi} describes.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.web.http;
