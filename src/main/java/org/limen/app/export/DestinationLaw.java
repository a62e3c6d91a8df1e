package org.limen.app.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.ExporterHistory;
import org.limen.decision.MarketStamp;
import org.limen.domain.export.Country;
import org.limen.domain.export.ExportTerms;
import org.limen.engine.export.ReportJudge;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.drools.Policy;
import org.limen.facts.export.DestinationMarket;
import org.limen.facts.export.ExportFact;
import org.limen.facts.export.MarketEdition;
import org.limen.input.files.Source;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;
import org.limen.register.InputSnapshot;
import org.limen.register.export.ChecklistSources;

/** The market that serves a declared destination, with its tables open. Where none can, reports are only read. */
final class DestinationLaw {
    private final List<ExportFact> facts = new ArrayList<>();
    private final ExporterHistory history;
    private final Policy checklist;
    private final OpenedMarket opened;

    private record OpenedMarket(
            Job job, @Nullable Policy policy, InputSnapshot files, ReportJudge judge, Map<String, String> periods) {}

    /**
     * Finds and opens the market.
     *
     * @param today a job without tables, which has the day and the language
     */
    DestinationLaw(ExportSources sources, Country country, Job today, ExporterHistory history) {
        this.history = history;
        List<Market> serving = serving(sources, country);
        this.checklist =
                sources.pack(serving.size() == 1 ? serving.get(0).export().checklist() : ExportTerms.USUAL_CHECKLIST);
        Optional<OpenedMarket> usable = Optional.empty();
        if (serving.size() == 1) {
            usable = open(serving.get(0), sources, today);
        } else {
            serving.forEach(market -> facts.add(new DestinationMarket(market.name(), "")));
        }
        this.opened = usable.orElseGet(() -> open(today, null, sources, Map.of()));
    }

    ReportJudge judge() {
        return opened.judge;
    }

    Policy checklist() {
        return checklist;
    }

    /** Returns the facts about the market and its tables. */
    List<ExportFact> facts() {
        return facts;
    }

    Map<String, String> periods() {
        return opened.periods;
    }

    /** Returns the market's name, or empty. */
    String marketName() {
        MarketStamp market = opened.job.market();
        return market == null ? "" : market.name();
    }

    /** Returns all that was read, for a register to keep. */
    ChecklistSources sources() {
        Map<String, Source> files = new TreeMap<>(opened.files.files());
        Policy policy = opened.policy;
        if (policy != null && policy.pack().readsHistory()) {
            Source read = history.asAFile();
            files.put(read.name(), read);
        }
        return new ChecklistSources(
                checklist.pack().layers(),
                opened.job,
                policy == null ? List.of() : policy.pack().allLayers(),
                files);
    }

    /** A market that cannot be read is heard of only where no other serves, since it may be the one. */
    private List<Market> serving(ExportSources sources, Country country) {
        List<Market> serving = new ArrayList<>();
        List<DestinationMarket> broken = new ArrayList<>();
        for (String id : sources.marketIds()) {
            try {
                Optional.of(sources.market(id))
                        .filter(market -> market.export().countries().contains(country))
                        .ifPresent(serving::add);
            } catch (ProblemException e) {
                broken.add(new DestinationMarket(id, Message.of(e).toString()));
            }
        }
        facts.addAll(serving.isEmpty() ? broken : List.of());
        return serving;
    }

    private Optional<OpenedMarket> open(Market market, ExportSources sources, Job today) {
        try {
            OpenedMarket open = open(
                    today.in(market),
                    market.policy(sources::pack, true),
                    sources,
                    market.export().periods());
            facts.add(new DestinationMarket(market.name(), ""));
            market.stamp()
                    .tables()
                    .forEach(table ->
                            facts.add(new MarketEdition(table.holds(), table.publisher(), table.date(), table.old())));
            return Optional.of(open);
        } catch (ProblemException | BadValueException e) {
            facts.add(new DestinationMarket(market.name(), Message.of(e).toString()));
            return Optional.empty();
        }
    }

    private OpenedMarket open(Job job, @Nullable Policy policy, ExportSources sources, Map<String, String> periods) {
        InputSnapshot files = new InputSnapshot(sources::open);
        return new OpenedMarket(job, policy, files, new ReportJudge(job, policy, files, history), periods);
    }
}
