/**
 * Says which document a sample or lot gets: a certificate if it is cleared, else a notice.
 *
 * <p>{@link org.limen.output.certificate.ConformityDocument} is the only way to a certificate.
 */
@org.jspecify.annotations.NullMarked
package org.limen.output.certificate;
