/**
 * The text of DRL, as far as it is needed without compiling: its tokens, its rules, and what each rule names.
 *
 * <p>This is read on every run, so it stops at tokens; Drools' own parser takes over when a pack is compiled.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.policy.drl;
