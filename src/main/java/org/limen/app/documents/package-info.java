/**
 * Issues, withdraws, shows and checks certificates and notices.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.app.documents;

import org.jspecify.annotations.NullMarked;
