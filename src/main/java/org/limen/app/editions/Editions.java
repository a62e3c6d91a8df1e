package org.limen.app.editions;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.limen.decision.MarketStamp;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.input.files.Source;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterWriter;
import org.limen.register.consignment.ConflictException;

/**
 * The editions of markets' tables that a register holds. A table is the one in the market's folder, unless an edition
 * that is no older has been put in force. So every desk and command on one register decides by the same.
 */
public final class Editions {
    private static final String KIND = "edition";
    private static final Pattern FILE = Pattern.compile("(?s)editions/(\\d+)/(.+)");

    private final Register register;

    /** Works on one register. */
    public Editions(Register register) {
        this.register = register;
    }

    /** Returns a market as it is in force. The files of its editions are named as {@link #open} takes them. */
    public Market inForce(Market inItsFolder) {
        Map<String, RegisterRecord> latest = latestByTable(inItsFolder.id(), inItsFolder.name());
        return inItsFolder.with(
                inItsFolder.tables().stream()
                        .map(table -> Optional.ofNullable(latest.get(table.title()))
                                .filter(edition -> !dateOf(edition).isBefore(table.date()))
                                .map(edition -> asATable(edition, table.role()))
                                .orElse(table))
                        .toList(),
                inItsFolder.layouts());
    }

    /** Opens a file, if its name is that of an edition. */
    public Optional<Source> open(String name) {
        Matcher edition = FILE.matcher(name);
        return edition.matches()
                ? Optional.of(register.file(register.get(Long.parseLong(edition.group(1))), edition.group(2)))
                : Optional.empty();
    }

    /**
     * Puts an edition in force.
     *
     * @param table the title that the table has in the market's folder
     */
    public RegisterRecord enact(
            Market market, String table, String publisher, LocalDate date, Source file, RegisterWriter writer) {
        return writer.keep(
                KIND,
                market.id(),
                Map.of("market", market.name(), "table", table, "publisher", publisher, "date", date.toString()),
                file);
    }

    /** Refuses a run that was decided by a table which an edition has replaced. */
    public void requireCurrent(RegisterRecord run) {
        MarketStamp market = run.job().market();
        if (market == null) {
            return;
        }
        latestByTable("", market.name()).forEach((title, edition) -> {
            boolean wasUsed =
                    run.fileHashes().values().containsAll(edition.fileHashes().values());
            boolean isOutdated = market.tables().stream()
                    .anyMatch(table -> table.file().equals(title)
                            && LocalDate.parse(table.date()).isAfter(dateOf(edition)));
            ConflictException.require(wasUsed || isOutdated, "editions.newEdition", market.name(), title, edition.id());
        });
    }

    /** A market keeps its editions if either its folder or its name changes. */
    private Map<String, RegisterRecord> latestByTable(String id, String name) {
        return register.numbersOf(KIND).stream()
                .map(register::get)
                .filter(edition -> edition.about().subject().equals(id)
                        || edition.attribute("market").equals(name))
                .collect(Collectors.toMap(
                        edition -> edition.attribute("table"), Function.identity(), (earlier, later) -> later));
    }

    private static Market.MarketTable asATable(RegisterRecord edition, Job.Role role) {
        String file = edition.fileHashes().keySet().iterator().next();
        return new Market.MarketTable(
                role,
                file,
                edition.attribute("publisher"),
                dateOf(edition),
                List.of("editions/" + edition.id() + "/" + file));
    }

    private static LocalDate dateOf(RegisterRecord edition) {
        return LocalDate.parse(edition.attribute("date"));
    }
}
