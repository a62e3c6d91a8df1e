/**
 * Issues, withdraws, shows and checks certificates and notices.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.documents;
