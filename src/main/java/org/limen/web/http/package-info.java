/**
 * Routes with their parameters. One {@link org.limen.web.http.RouteTable} serves the pages and the JSON interface,
 * refuses whatever a {@link org.limen.web.http.Route} does not take, and is what {@code OpenApi} describes.
 */
@NullMarked
package org.limen.web.http;

import org.jspecify.annotations.NullMarked;
