/** Issues, withdraws, shows and checks certificates and notices. */
@org.jspecify.annotations.NullMarked
package org.limen.app.documents;
