package org.limen.app.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.studies.LimitsService;
import org.limen.domain.limits.LimitFinding;
import org.limen.domain.limits.TableChanges;
import org.limen.domain.limits.TableCheck;
import org.limen.domain.text.Names;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.input.files.Folders;
import org.limen.input.loading.LoadedLimits;
import org.limen.output.report.json.Json;
import org.limen.output.report.text.LimitsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen limits}. */
@Command(
        name = "limits",
        subcommands = {LimitsCommand.FindLimit.class, LimitsCommand.CheckTable.class, LimitsCommand.DiffTables.class})
final class LimitsCommand {

    /** What the commands share: how tables are named and read. */
    abstract static class OnLimits extends Subcommand {
        @Mixin
        OutputOptions output;

        @Mixin
        private LimitsOptions limits;

        @Option(names = "--market", paramLabel = "DIR|NAME", order = 9)
        private @Nullable String market;

        @Option(names = "--layout", paramLabel = "FILE", order = 19)
        private List<String> layouts = new ArrayList<>();

        @Option(names = "--ignore", paramLabel = "HEADER", order = 20)
        private List<String> ignored = new ArrayList<>();

        @Option(names = "--encoding", paramLabel = "NAME", order = 21)
        private @Nullable String encoding;

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", order = 15)
        private @Nullable LocalDate date;

        private final LimitsService service = new LimitsService(name -> output.read(name));

        final LocalDate date() {
            return requireNonNullElse(date, terminal().today());
        }

        /** Reads the tables that the options name, with some more files, folders or a market's folder. */
        final LoadedLimits load(List<String> more) {
            DecisionRequest request = limits.addTo(new DecisionRequest()).encoding(encoding);
            layouts.forEach(request::layout);
            ignored.forEach(request::ignore);
            String chosen = more.size() == 1 && Market.isAMarket(Path.of(more.get(0))) ? more.get(0) : market;
            more.stream()
                    .filter(name -> !name.equals(chosen))
                    .flatMap(name -> Folders.tablesIn(name).stream())
                    .forEach(file -> request.file(Job.Role.LIMITS, file));
            Job job = request.job("", date());
            if (chosen == null) {
                return service.load(job);
            }
            job.requireNoTablesBesideAMarket();
            Market found = Market.find(chosen, terminal().today());
            terminal().say("market " + found.stamp());
            return service.load(job.in(found));
        }

        final int finish(boolean passed) {
            terminal().note(service.notices());
            return ExitStatus.passed(passed);
        }
    }

    @Command(name = "find")
    static final class FindLimit extends OnLimits {
        @Parameters(index = "0", paramLabel = "ANALYTE")
        private String analyte = "";

        @Parameters(index = "1", paramLabel = "COMMODITY")
        private String commodity = "";

        @Override
        public Integer call() throws IOException {
            List<LimitFinding> findings = LimitFinding.of(load(List.of()).table(), analyte, commodity, date());
            ObjectNode json = Json.fields(findings.get(0));
            json.set(
                    "otherMeanings",
                    Json.fields(Map.of("all", findings.subList(1, findings.size())))
                            .get("all"));
            output.print(terminal(), json, colour -> LimitsText.of(findings, colour));
            return finish(true);
        }
    }

    @Command(name = "check")
    static final class CheckTable extends OnLimits {
        @Parameters(paramLabel = "FILE|DIR", arity = "0..*")
        private List<String> tables = new ArrayList<>();

        @Option(names = "--fail", order = 31)
        private boolean fail;

        @Override
        public Integer call() throws IOException {
            LoadedLimits loaded = load(tables);
            TableCheck check = TableCheck.of(loaded.table(), date());
            ObjectNode json = Json.fields(Map.of("files", loaded.files()));
            json.setAll(Json.fields(check));
            List<List<String>> files = loaded.files().stream()
                    .map(file -> List.of(
                            file.file(),
                            Names.count(file.rows(), "row"),
                            requireNonNullElse(file.layout(), "read by its headers")
                                    + (file.published() == null ? "" : ", of " + file.published())))
                    .toList();
            output.print(terminal(), json, colour -> LimitsText.of(files, check, date(), colour));
            return finish(!fail || check.notUnderstood().isEmpty());
        }
    }

    @Command(name = "diff")
    static final class DiffTables extends OnLimits {
        private static final int MOST_CHANGES = 50_000;

        @Parameters(index = "0", paramLabel = "OLD")
        private String older = "";

        @Parameters(index = "1", paramLabel = "NEW")
        private String newer = "";

        @Option(names = "--fail", order = 31)
        private boolean fail;

        @Override
        public Integer call() throws IOException {
            TableChanges differences = TableChanges.between(
                    load(List.of(older)).table(), load(List.of(newer)).table(), MOST_CHANGES);
            output.print(terminal(), differences, colour -> LimitsText.ofDifferences(differences.changes(), colour));
            if (differences.count() > MOST_CHANGES) {
                terminal()
                        .say("note: these are the first " + Names.grouped(MOST_CHANGES) + " of "
                                + Names.count(differences.count(), "change"));
            }
            return finish(!fail || differences.count() == 0);
        }
    }
}
