/**
 * Keeps decisions so that they can be defended years later.
 *
 * <p>A {@link org.limen.register.Register} is a chain of records, which are only ever added, each hashed together with
 * the one before. A {@link org.limen.register.RegisterWriter} adds runs, documents and officers' steps,
 * {@code StoredForm} fixes the JSON in which they are kept, {@code RecordIndexer} hands them to the index, and
 * {@link org.limen.register.Verification} checks all of it.
 */
@org.jspecify.annotations.NullMarked
package org.limen.register;
