/**
 * Internal. The desk: pages for an officer and a JSON interface for laboratory systems.
 *
 * <p>Both are thin shells over {@code Desk}, behind one {@code AccessFilter}. Packs and tables come only from the server's own
 * folder, through {@code DeskFolder}; a request can name them but never supply one.
 */
@NullMarked
package org.limen.web;

import org.jspecify.annotations.NullMarked;
