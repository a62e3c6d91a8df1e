package org.limen.register.export;

import org.jspecify.annotations.Nullable;
import org.limen.engine.checklist.Checklist;
import org.limen.engine.checklist.ChecklistFacts;
import org.limen.engine.export.JudgedReports;

/**
 * A checklist with all that it rested on, and so all that an export certificate says. It is stored under these names.
 *
 * @param judged the exporter's answer, if there was a market and a result
 */
public record CheckedExport(
        Checklist checklist, ChecklistFacts facts, @Nullable JudgedReports judged) {}
