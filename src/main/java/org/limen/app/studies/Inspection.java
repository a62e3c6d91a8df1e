package org.limen.app.studies;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import org.limen.decision.FileReading;
import org.limen.input.layout.Layout;
import org.limen.problem.Problem;

/**
 * How a file would be read.
 *
 * @param reading its shape and each column's role
 * @param count the number of its rows of data; for results, of results
 * @param rows the first of them as they are understood, each by field
 * @param problems the first of the troubles in all its rows
 * @param layout what reads the sender's next file in the same way
 */
public record Inspection(
        String table,
        FileReading reading,
        long count,
        List<Map<String, String>> rows,
        List<Problem> problems,
        long problemCount,
        List<Problem> notices,
        @JsonIgnore Layout layout) {}
