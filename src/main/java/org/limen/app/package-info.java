/**
 * What users ask for. Each use case is written once, and serves the command line, the desk and the Java API.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.app;

import org.jspecify.annotations.NullMarked;
