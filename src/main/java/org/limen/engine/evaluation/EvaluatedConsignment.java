package org.limen.engine.evaluation;

import java.util.List;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.engine.prepare.PreparedResult;
import org.limen.engine.prepare.PreparedSample;
import org.limen.engine.prepare.SetAsideRow;

/** A consignment's decision, with each sample's and each result's decision beside what it was made from. */
record EvaluatedConsignment(Consignment decision, List<EvaluatedSample> samples) {

    /** @param setAside what got no decision, whether in preparing the sample or in evaluating it */
    record EvaluatedSample(
            PreparedSample prepared,
            List<EvaluatedResult> results,
            List<SetAsideRow> setAside,
            SampleDecision decision) {}

    /** A result that got a decision. */
    record EvaluatedResult(PreparedResult prepared, ResultDecision decision) {}
}
