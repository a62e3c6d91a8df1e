/** What Limen is about, with no input, output or clock: quantities, names, limits, results and their statistics. */
@org.jspecify.annotations.NullMarked
package org.limen.domain;
