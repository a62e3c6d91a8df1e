/**
 * A consignment across runs: its details, its submissions, and the steps that officers add.
 *
 * <p>{@link org.limen.register.consignment.ConsignmentStory} works out where it stands, when a second person is needed,
 * and what bars a certificate. It never judges a result; the rules have done that. There is no input or output here.
 */
@org.jspecify.annotations.NullMarked
package org.limen.register.consignment;
