package org.limen.app.cli;

import static org.limen.problem.BadValueException.require;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.app.records.ReviewService;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.Filing;
import picocli.CommandLine.Option;

/** The options that put a run into a register. */
final class RecordingOptions {
    @Option(names = "--register", paramLabel = "FILE", order = 40)
    private @Nullable String location;

    @Option(names = "--supersedes", paramLabel = "ID", order = 41)
    private long supersedes;

    @Option(names = "--reason", paramLabel = "TEXT", order = 42)
    private String reason = "";

    @Option(names = "--retest", paramLabel = "ID:NAME", order = 43)
    private @Nullable String retest;

    @Option(names = "--counter-sample", paramLabel = "ID:NAME", order = 44)
    private @Nullable String counterSample;

    @Option(names = "--detail", paramLabel = "NAME=TEXT", order = 36)
    private Map<String, String> details = new LinkedHashMap<>();

    /** Returns the register's location, and refuses options that need one where there is none. */
    Optional<String> location() {
        require(supersedes == 0 || location != null, "command.supersedesWithoutRegister");
        require((retest == null && counterSample == null) || location != null, "command.followUpWithoutRegister");
        require(retest == null || counterSample == null, "command.twoFollowUps");
        return Optional.ofNullable(location);
    }

    RegisterRecord.Correction correction() {
        return new RegisterRecord.Correction(supersedes, reason);
    }

    Filing filing() {
        return new Filing(details, null);
    }

    Filing filing(ReviewService review) {
        String earlier = retest != null ? retest : counterSample;
        if (earlier == null) {
            return filing();
        }
        require(earlier.matches("(?s)\\d{1,18}:.+"), "command.badFollowUp", earlier);
        String[] parts = earlier.split(":", 2);
        return review.followUp(
                review.submission(Long.parseLong(parts[0]), parts[1]),
                retest != null ? "re-test" : "counter-sample",
                details);
    }
}
