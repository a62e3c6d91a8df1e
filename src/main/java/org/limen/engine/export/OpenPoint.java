package org.limen.engine.export;

import java.util.List;
import org.limen.facts.export.PointKind;
import org.limen.problem.Message;

/**
 * Something in a report that was not read, or was read only on someone's word.
 *
 * @param identity what another file of the same sender must share with it, for one confirmation to serve both
 */
public record OpenPoint(PointKind kind, Message text, List<String> identity) {}
