package org.limen.app.cli;

/** The exit statuses. */
final class ExitStatus {

    /** All input was decided, whatever the verdicts, or a check passed. */
    static final int DONE = 0;

    /** Something is not cleared under {@code --fail}, or a check, test, verification or replay failed. */
    static final int FAILED = 1;

    /** Wrong usage, a pack that does not load, or any problem with the input. */
    static final int PROBLEM = 2;

    private ExitStatus() {}

    static int passed(boolean passed) {
        return passed ? DONE : FAILED;
    }
}
