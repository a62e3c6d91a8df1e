/**
 * Gives a policy officer what is needed in order to trust a pack.
 *
 * <p>{@link org.limen.app.authoring.PackScaffold} starts a pack, {@link org.limen.app.authoring.PackTestRun} runs its
 * cases, and {@link org.limen.app.authoring.PackCheck} lints it, probes it for gaps and conflicts, and maps its
 * decisions. All of them decide through the same reader and engine as {@code limen decide}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.app.authoring;
