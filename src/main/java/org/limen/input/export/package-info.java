/** Declarations of consignments, and markets' tables of required tests, as people write them. */
@org.jspecify.annotations.NullMarked
package org.limen.input.export;
