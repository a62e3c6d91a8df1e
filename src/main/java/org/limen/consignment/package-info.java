/**
 * Who sends what to whom. These details decide nothing; they go on documents, and consignments are found by them.
 */
@NullMarked
package org.limen.consignment;

import org.jspecify.annotations.NullMarked;
