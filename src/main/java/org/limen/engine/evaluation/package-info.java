/**
 * Puts the facts of one sample or lot to the rules, and assembles the decisions.
 *
 * <p>{@link org.limen.engine.evaluation.Decider} leads. {@code ConsignmentEvaluation} and {@code LotEvaluation} supply
 * the facts in waves, and {@code DoubtAnswers} the doubts after each. {@code SubjectFindings} checks and words what the
 * rules found, and {@code DecisionAssembler} writes it up. Nothing here picks a situation, a verdict or an action, and
 * nothing has input, output or a clock.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.evaluation;
