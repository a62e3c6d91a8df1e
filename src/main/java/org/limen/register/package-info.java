/**
 * Internal. Decisions kept so that they can be defended years later.
 *
 * <p>A {@link org.limen.register.Register} is one SQLite file of {@link org.limen.register.RegisterRecord} records, which are
 * only ever added, each hashed together with the one before. A {@link org.limen.register.RegisterWriter} records runs and issues
 * documents. {@link org.limen.register.Verification} checks the chain, and {@link org.limen.register.Replay} decides a
 * stored run again.
 */
@NullMarked
package org.limen.register;

import org.jspecify.annotations.NullMarked;
