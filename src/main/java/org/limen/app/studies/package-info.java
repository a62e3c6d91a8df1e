/** Answers questions short of deciding: how a file is read, what a table holds, how large U is, what a rule costs. */
@org.jspecify.annotations.NullMarked
package org.limen.app.studies;
