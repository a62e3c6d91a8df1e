/** What each route does, with one class for each part of the desk. They are thin: the use cases are in {@code app}. */
@org.jspecify.annotations.NullMarked
package org.limen.app.web.routes;
