/** Reading the reports of a declared consignment, and judging them together for its market. */
@org.jspecify.annotations.NullMarked
package org.limen.engine.export;
