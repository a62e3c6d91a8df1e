package org.limen.problem;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Problems that stop a job, such as a pack that does not load. The message is written for the user. */
public final class ProblemException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /** Reports several problems at once. */
    public ProblemException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** Reports one problem. */
    public ProblemException(Problem problem) {
        this(List.of(problem));
    }

    /** Reports a problem with a line, or with the whole file where the line is 0. */
    public ProblemException(String file, int line, Message reason) {
        this(Problem.at(file, line, reason));
    }

    /** Reports a problem that belongs to no file. */
    public ProblemException(Message reason) {
        this("", 0, reason);
    }

    /** Reports a failure to read or write a file in the user's terms. */
    public static ProblemException of(String file, IOException cause) {
        Message reason = Message.of(cause);
        if (cause instanceof NoSuchFileException) {
            reason = message("files.noSuchFile");
        } else if (cause instanceof AccessDeniedException) {
            reason = message("files.permissionDenied");
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            reason = Message.verbatim(system.getReason());
        }
        ProblemException exception = new ProblemException(file, 0, reason);
        exception.initCause(cause);
        return exception;
    }

    /** Returns the problems, at least one. */
    public List<Problem> problems() {
        return problems;
    }
}
