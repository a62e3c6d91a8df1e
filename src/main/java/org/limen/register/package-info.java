/**
 * Keeps decisions so that they can be defended years later.
 *
 * <p>A {@link org.limen.register.Register} is one SQLite file of records, which are only ever added, each hashed
 * together with the one before. A {@link org.limen.register.RegisterWriter} adds runs and documents,
 * {@code StoredForm} fixes the JSON in which they are kept, and {@link org.limen.register.Verification} checks the
 * chain.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.register;

import org.jspecify.annotations.NullMarked;
