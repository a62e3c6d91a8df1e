/** From a declaration to an export certificate: gathering the facts for its checklist, and recording each step. */
@org.jspecify.annotations.NullMarked
package org.limen.app.export;
