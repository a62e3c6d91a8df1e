/** What users ask for. Each use case is written once, and serves the command line, the desk and the Java API. */
@org.jspecify.annotations.NullMarked
package org.limen.app;
