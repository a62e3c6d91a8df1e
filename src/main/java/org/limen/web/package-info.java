/**
 * Serves the desk: pages for an officer and a JSON interface for laboratory systems.
 *
 * <p>Both are thin shells over the use cases in {@code app}, behind one {@code AccessFilter}. Packs and tables come
 * only from the server's own {@code DeskFolder}; a request can name them but never supply one.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.web;

import org.jspecify.annotations.NullMarked;
