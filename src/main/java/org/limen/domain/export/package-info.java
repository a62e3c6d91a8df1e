/**
 * What is said of goods that are to be exported: a declaration, its countries and quantities, and what a market asks of
 * it.
 */
@org.jspecify.annotations.NullMarked
package org.limen.domain.export;
