package org.limen.app.cli;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Percent;
import org.limen.domain.sampling.RiskPoints;
import org.limen.problem.BadValueException;
import picocli.CommandLine.Option;

/** The options that give a plan by two points of its operating characteristic. */
final class RiskPointOptions {

    @Option(names = "--good", paramLabel = "PERCENT")
    private @Nullable Percent good;

    @Option(names = "--bad", paramLabel = "PERCENT")
    private @Nullable Percent bad;

    @Option(names = "--producer-risk", paramLabel = "PERCENT")
    private @Nullable Percent producers;

    @Option(names = "--consumer-risk", paramLabel = "PERCENT")
    private @Nullable Percent consumers;

    /**
     * Returns the points, if any of their options is given.
     *
     * @param others the values of the options that size a plan in another way
     */
    Optional<RiskPoints> points(@Nullable Object... others) {
        if (Stream.of(good, bad, producers, consumers).allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        if (good == null || bad == null) {
            throw new BadValueException(message("command.riskPointsIncomplete"));
        }
        require(Stream.of(others).allMatch(Objects::isNull), "command.riskPointsAndSizes");
        return Optional.of(new RiskPoints(
                good,
                bad,
                requireNonNullElse(producers, Percent.parse("5%")),
                requireNonNullElse(consumers, Percent.parse("10%"))));
    }
}
