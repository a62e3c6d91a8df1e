package org.limen.app.web.routes;

import static org.limen.problem.BadValueException.require;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.editions.EditionImpact;
import org.limen.app.records.RecordView;
import org.limen.app.studies.LimitsService;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.folder.DeskMarkets;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.decision.MarketStamp;
import org.limen.domain.limits.LimitFinding;
import org.limen.domain.text.IsoDate;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.job.Market.MarketTable;
import org.limen.input.files.Source;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.register.RegisterRecord;

/** The markets, their limits, and new editions of their tables. */
public final class MarketRoutes {
    /** The EU's download has 368 MB. */
    private static final int MOST_EDITION_MEBIBYTES = 512;

    private final Desk desk;

    /**
     * A market as the lists show it.
     *
     * @param replaceable the titles that its tables have in its folder, by which an edition names the one that it
     *     replaces
     * @param problem why it cannot be used, if it cannot
     */
    public record ListedMarket(
            String id,
            String title,
            String pack,
            List<MarketStamp.TableStamp> tables,
            List<String> replaceable,
            @Nullable String problem) {}

    /** The desk's markets. */
    public record MarketList(List<ListedMarket> markets) {}

    /** A limit, for each food that the commodity's name may mean. */
    public record FoundLimits(MarketStamp market, List<LimitFinding> findings, List<Problem> notices) {}

    /**
     * An edition that waits to be put in force.
     *
     * @param upload the name under which its file is held
     */
    public record EditionPreview(
            String id,
            String market,
            String file,
            String upload,
            @JsonUnwrapped EditionImpact impact) {}

    MarketRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        table.shown(Route.get("/markets", Right.READ), "listMarkets", MarketList.class, "markets", call -> list(desk));
        table.shown(
                Route.get("/limits", Right.READ).taking("market", "analyte", "commodity", "date"),
                "findLimit",
                FoundLimits.class,
                "limit",
                this::find);
        Route edition =
                Route.post("/markets/{marketId}/editions", Right.SUPERVISE).taking("table", "publisher", "date");
        table.shown(
                edition.at("/markets/{marketId}/previews")
                        .withAFile(MOST_EDITION_MEBIBYTES)
                        .taking("name"),
                "previewEdition",
                EditionPreview.class,
                "edition",
                this::preview);
        table.both(
                edition.taking("upload"),
                "enactEdition",
                RecordView.class,
                this::enact,
                (call, record) -> Answer.redirect("/markets"));
    }

    static MarketList list(Desk desk) {
        return new MarketList(desk.markets().ids().stream()
                .map(id -> {
                    try {
                        Market market = desk.markets().inForce(id);
                        return new ListedMarket(
                                id,
                                market.stamp().title(),
                                Source.shortName(market.pack()),
                                market.stamp().tables(),
                                desk.markets().asInItsFolder(id).tables().stream()
                                        .map(MarketTable::title)
                                        .toList(),
                                null);
                    } catch (ProblemException e) {
                        return new ListedMarket(id, id, "", List.of(), List.of(), e.getMessage());
                    }
                })
                .toList());
    }

    private FoundLimits find(Call call) {
        require(call.all("market").size() == 1, "desk.oneMarket");
        Market market = desk.markets().inForce(call.text("market"));
        LocalDate date = call.find("date").map(IsoDate::parse).orElse(desk.today());
        LimitsService limits = new LimitsService(desk.files(List.of()));
        return desk.onACore(() -> new FoundLimits(
                market.stamp(),
                LimitFinding.of(
                        limits.load(Job.of("", Map.of(), date).in(market)).table(),
                        call.required("analyte"),
                        call.required("commodity"),
                        date),
                Market.warnings(market.stamp())));
    }

    private EditionPreview preview(Call call) {
        DeskMarkets.Edition edition = edition(call, call.requiredFile());
        Market newer = desk.markets().with(edition);
        EditionImpact impact = desk.onACore(() -> EditionImpact.of(
                        desk.register(),
                        desk.markets().inForce(edition.market()),
                        newer,
                        desk.files(List.of(edition.file())),
                        desk.today())
                .touching(desk.assessorWith(edition).touchedIn(newer)));
        return new EditionPreview(
                edition.market(),
                newer.stamp().title(),
                edition.file().name(),
                desk.uploads().hold(edition.file(), call.caller().name()),
                impact);
    }

    /** The table is read once more, since the upload may have been made for something else. */
    private RecordView enact(Call call) {
        DeskMarkets.Edition edition = edition(
                call, desk.uploads().get(call.required("upload"), call.caller().name()));
        desk.onACore(() -> new LimitsService(desk.files(List.of(edition.file())))
                .load(Job.of("", Map.of(), desk.today()).in(desk.markets().with(edition))));
        RegisterRecord enacted = desk.markets().enact(edition, call.caller().name());
        desk.exports(call.caller().name()).flagTouchedIn(desk.markets().inForce(edition.market()));
        return desk.records().describe(enacted);
    }

    private DeskMarkets.Edition edition(Call call, Source file) {
        String id = call.inPath("marketId");
        List<MarketTable> tables = desk.markets().asInItsFolder(id).tables();
        String table =
                tables.size() == 1 ? call.find("table").orElse(tables.get(0).title()) : call.required("table");
        return new DeskMarkets.Edition(
                id,
                table,
                call.find("publisher")
                        .or(() -> tables.stream()
                                .filter(one -> one.title().equals(table))
                                .map(MarketTable::publisher)
                                .findFirst())
                        .orElse(""),
                IsoDate.parse(call.required("date")),
                file);
    }
}
