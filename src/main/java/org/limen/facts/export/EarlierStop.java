package org.limen.facts.export;

import java.util.List;
import org.limen.problem.Message;

/**
 * Earlier results that were not cleared, of this consignment or of one with the same lot, container or sample.
 *
 * @param text what was stopped, and when
 * @param changed whether a result that stopped them now reads otherwise, or is gone
 * @param changes every result that does, those that stopped them first
 */
public record EarlierStop(long record, StopCause cause, Message text, boolean changed, List<ResultChange> changes)
        implements ExportFact {

    /**
     * One result, then and now.
     *
     * @param now empty if no report has the analyte any more
     * @param stopped whether it was among those that were not cleared
     */
    public record ResultChange(String analyte, String before, String now, boolean stopped) {}
}
