package org.limen.app.web.folder;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.app.editions.Editions;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.domain.text.Names;
import org.limen.engine.job.Market;
import org.limen.engine.job.Market.MarketTable;
import org.limen.input.files.Source;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterWriter;

/** The markets that the desk has at hand, with the {@link Editions} that supervisors have put in force. */
public final class DeskMarkets {

    private static final Pattern OF_A_MARKET = Pattern.compile("(?s)markets/([^/]+)/(.+)");

    private final Path folder;
    private final Register register;
    private final Editions editions;
    private final Clock clock;

    /**
     * A new edition of one of a market's tables.
     *
     * @param table the title that the table has in the market's folder
     */
    public record Edition(String market, String table, String publisher, LocalDate date, Source file) {}

    /** Looks in a folder, and then in those of {@code LIMEN_MARKETS}. */
    public DeskMarkets(Path folder, Register register, Clock clock) {
        this.folder = folder;
        this.register = register;
        this.editions = new Editions(register);
        this.clock = clock;
    }

    /** Returns the names of the markets' folders. */
    public Set<String> ids() {
        return folders().keySet();
    }

    /** Returns a market as it is in force. Its files are named as {@link #open} takes them. */
    public Market inForce(String id) {
        return editions.inForce(asInItsFolder(id));
    }

    /** Returns the market in force that has a name, if there is one that can be read. */
    public Optional<Market> named(String name) {
        return ids().stream()
                .flatMap(id -> {
                    try {
                        return Stream.of(inForce(id));
                    } catch (ProblemException shownOnItsPage) {
                        return Stream.empty();
                    }
                })
                .filter(market -> market.name().equals(name))
                .findFirst();
    }

    /** Returns a market without its editions. */
    public Market asInItsFolder(String id) {
        Path home = folderOf(id);
        Market market = Market.read(home, LocalDate.now(clock));
        UnaryOperator<String> named = path -> "markets/" + id + "/"
                + home.relativize(Path.of(path)).toString().replace(File.separatorChar, '/');
        return market.with(
                market.tables().stream()
                        .map(table -> new MarketTable(
                                table.role(),
                                table.title(),
                                table.publisher(),
                                table.date(),
                                table.paths().stream().map(named).toList()))
                        .toList(),
                market.layouts().stream().map(named).toList());
    }

    /** Returns a market as it would be with an edition, whose file keeps its own name. */
    public Market with(Edition edition) {
        Market base = asInItsFolder(edition.market);
        int place = place(base, edition.table)
                .orElseThrow(() -> new BadValueException(message(
                        "desk.unknownTable",
                        edition.table,
                        base.name(),
                        Names.choices(
                                edition.table,
                                base.tables().stream().map(MarketTable::title).toList()))));
        List<MarketTable> tables = new ArrayList<>(inForce(edition.market).tables());
        MarketTable old = tables.get(place);
        require(!edition.date.isBefore(old.date()), "desk.editionOlder", old.date());
        require(!edition.date.isAfter(LocalDate.now(clock)), "desk.editionInFuture");
        tables.set(
                place,
                new MarketTable(
                        old.role(),
                        edition.file.name(),
                        edition.publisher,
                        edition.date,
                        List.of(edition.file.name())));
        return base.with(tables, base.layouts());
    }

    /** Puts an edition in force. */
    public RegisterRecord enact(Edition edition, String user) {
        return register.transaction(() -> editions.enact(
                with(edition),
                edition.table,
                edition.publisher,
                edition.date,
                edition.file,
                new RegisterWriter(register, user, clock)));
    }

    /** Opens a file, if its name is that of a market's table or of an edition. */
    public Optional<Source> open(String name) {
        Matcher table = OF_A_MARKET.matcher(name);
        return table.matches()
                ? Optional.of(Source.of(
                        folderOf(table.group(1)).resolve(table.group(2)).toString()))
                : editions.open(name);
    }

    private static Optional<Integer> place(Market market, String title) {
        return IntStream.range(0, market.tables().size())
                .filter(i -> market.tables().get(i).title().equals(title))
                .boxed()
                .findFirst();
    }

    private Path folderOf(String id) {
        Path home = folders().get(id);
        if (home == null) {
            throw RefusedRequestException.notFound(message(
                    "desk.unknownMarket", id, ids().isEmpty() ? message("desk.addMarket") : Names.choices(id, ids())));
        }
        return home;
    }

    private Map<String, Path> folders() {
        Map<String, Path> folders = new LinkedHashMap<>();
        Market.foldersIn(List.of(folder))
                .forEach(home -> folders.putIfAbsent(home.getFileName().toString(), home.toAbsolutePath()));
        return folders;
    }
}
