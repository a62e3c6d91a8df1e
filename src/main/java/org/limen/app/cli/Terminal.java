package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.limen.domain.text.Names;
import org.limen.output.report.text.TerminalText;
import org.limen.problem.Problem;

/**
 * Where a command's data and messages go.
 *
 * @param outIsScreen whether data goes to a person's screen
 * @param errIsScreen whether messages do
 */
record Terminal(OutputStream out, PrintStream err, boolean outIsScreen, boolean errIsScreen, Clock clock) {

    /** Java 17 can only tell whether both input and output are a terminal, so the launcher says more. */
    @SuppressWarnings("SystemConsoleNull") // Its successor, isTerminal, is not in Java 17.
    static Terminal system() {
        String screens = System.getProperty("limen.screens", System.console() == null ? "" : "out,err");
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                screens.contains("out"),
                screens.contains("err"),
                Clock.system(ZoneId.systemDefault()));
    }

    /** Returns who runs the command, whose name goes on records. */
    static String user() {
        return System.getProperty("user.name");
    }

    boolean colour() {
        return outIsScreen
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
    }

    LocalDate today() {
        return LocalDate.now(clock);
    }

    void say(String message) {
        err.println("limen: " + TerminalText.safe(message));
    }

    /** Tells of some problems, and of how many more there are. */
    void tell(List<Problem> problems, long total) {
        problems.forEach(problem -> say(problem.toString()));
        if (total > problems.size()) {
            say("and " + Names.count(total - problems.size(), "more problem") + "; the output has them all");
        }
    }

    void note(List<Problem> notices) {
        notices.forEach(notice -> say("note: " + notice));
    }
}
