package org.limen.app.studies;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.uncertainty.Assessment;
import org.limen.domain.uncertainty.Method;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;
import org.limen.input.loading.InputFiles;
import org.limen.input.methods.MethodsFile;
import org.limen.output.report.Descriptions;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** Estimates the uncertainty of each method in a methods file. */
public final class UncertaintyService {
    private final InputFiles inputs;

    /** The methods that could be estimated, and why the others could not. */
    public record Estimates(List<Assessment> methods, List<Problem> problems) {}

    /** Takes its files from the given place, to be read with the given options. */
    public UncertaintyService(Function<String, Source> files, ReadOptions readOptions) {
        this.inputs = new InputFiles(files, readOptions);
    }

    /** Estimates each method, at the given level or else at its own. */
    public Estimates estimate(String file, @Nullable Quantity level) {
        MethodsFile methods = inputs.methods(file);
        List<Assessment> assessments = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(methods.problems());
        for (Method method : methods.methods()) {
            try {
                assessments.add(Assessment.of(method, level));
            } catch (BadValueException e) {
                problems.add(Problem.at(file, 0, message("measurement.inMethod", method.id(), Message.of(e))));
            }
        }
        return new Estimates(assessments, problems);
    }

    /** Returns what was passed over in the methods' tables. */
    public List<Problem> notices() {
        return Stream.concat(
                        inputs.notices().stream(),
                        inputs.readings().stream()
                                .filter(table -> !table.notRead().isEmpty())
                                .map(table -> Problem.at(
                                        table.file(),
                                        0,
                                        message("studies.columnsNotRead", Descriptions.notRead(table.notRead())))))
                .toList();
    }
}
