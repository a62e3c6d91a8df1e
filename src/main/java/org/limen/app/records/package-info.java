/** Records runs, and the steps that officers add to a consignment's story. */
@org.jspecify.annotations.NullMarked
package org.limen.app.records;
