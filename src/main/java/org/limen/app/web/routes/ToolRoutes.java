package org.limen.app.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.studies.UncertaintyService;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.sampling.Attributes;
import org.limen.domain.sampling.Design;
import org.limen.domain.sampling.Detection;
import org.limen.domain.sampling.RiskPoints;
import org.limen.engine.job.Job;
import org.limen.input.files.Source;
import org.limen.output.report.json.Json;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;

/** An estimate of uncertainty, and a sampling plan. Neither is recorded. */
public final class ToolRoutes {
    /** The procedures that need no more than a table, or only a level. A methods file serves for the others. */
    public static final List<String> PROCEDURES = List.of(
            "duplicates",
            "intermediate-precision",
            "control-chart",
            "recovery",
            "levels",
            "small-series",
            "sampling-duplicates",
            "horwitz",
            "thompson");

    private static final String METHOD = "(method)";
    private final Desk desk;

    ToolRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        table.page(Route.get("/tools", Right.READ), call -> Answer.page("tools", IntakeForm.of(desk, call)));
        table.shown(
                Route.post("/uncertainty", Right.READ)
                        .withAFile(Route.USUAL_MEBIBYTES)
                        .taking("name", "procedure", "reference", "methods", "at", "decimalMark"),
                "estimateUncertainty",
                UncertaintyService.Estimates.class,
                "uncertainty",
                call -> desk.onACore(() -> estimate(call)));
        table.shown(
                Route.get("/plans", Right.READ)
                        .taking("kind", "good", "bad", "producerRisk", "consumerRisk", "lotSize", "aql"),
                "designPlan",
                Design.class,
                "plan",
                call -> desk.onACore(() -> design(call)));
    }

    private UncertaintyService.Estimates estimate(Call call) {
        Optional<Source> data = call.file().filter(file -> file.head(1).length > 0);
        Optional<String> methods =
                call.find("methods").map(name -> desk.folder().path(Job.Role.METHODS, name));
        require(
                methods.isEmpty()
                        || Stream.of(data, call.find("procedure"), call.find("reference"))
                                .allMatch(Optional::isEmpty),
                "desk.methodsAndProcedure");
        Map<String, String> method = new LinkedHashMap<>();
        if (methods.isEmpty()) {
            method.put("id", data.map(Source::name).orElse(call.required("procedure")));
            method.put("procedure", call.required("procedure"));
        }
        data.ifPresent(file -> method.put("data", file.name()));
        call.find("reference").ifPresent(reference -> method.put("reference", reference));
        List<Source> sent = Stream.concat(
                        Stream.of(Source.of(
                                METHOD,
                                Json.line(Map.of("methods", List.of(method))).getBytes(UTF_8))),
                        data.stream())
                .toList();
        UncertaintyService service = new UncertaintyService(
                desk.files(sent),
                new DecisionRequest()
                        .decimalMark(call.find("decimalMark").orElse(null))
                        .readOptions());
        UncertaintyService.Estimates estimates = service.estimate(
                methods.orElse(METHOD), call.find("at").map(Quantity::parse).orElse(null));
        if (estimates.methods().isEmpty()) {
            throw new ProblemException(estimates.problems());
        }
        return new UncertaintyService.Estimates(
                estimates.methods(),
                Stream.concat(estimates.problems().stream(), service.notices().stream())
                        .toList());
    }

    private static Design design(Call call) {
        String kind = call.required("kind");
        if (kind.equals("attributes") && call.find("aql").isPresent()) {
            takesOnly(call, "lotSize", "aql");
            return Attributes.design(
                    Decimals.whole(call.required("lotSize"), 1),
                    Decimals.parse(call.text("aql").replace("%", "").strip()),
                    Attributes.Level.II,
                    0);
        }
        Percent consumersRisk = share(call.find("consumerRisk").orElse("10"));
        if (kind.equals("detection")) {
            takesOnly(call, "bad", "consumerRisk", "lotSize");
            return Detection.design(
                    share(call.required("bad")),
                    new Percent(BigDecimal.ONE.subtract(consumersRisk.fraction())),
                    call.number("lotSize").orElse(null));
        }
        require(kind.equals("attributes") || kind.equals("variables"), "desk.unknownPlan", kind);
        takesOnly(call, "good", "bad", "producerRisk", "consumerRisk");
        RiskPoints points = new RiskPoints(
                share(call.required("good")),
                share(call.required("bad")),
                share(call.find("producerRisk").orElse("5")),
                consumersRisk);
        return kind.equals("attributes") ? points.byAttributes() : points.byVariables(false, null);
    }

    private static Percent share(String perCent) {
        return Percent.parse(perCent.endsWith("%") ? perCent : perCent + "%");
    }

    private static void takesOnly(Call call, String... used) {
        Stream.of("good", "bad", "producerRisk", "consumerRisk", "lotSize", "aql")
                .filter(name -> call.find(name).isPresent() && !List.of(used).contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadValueException(message("desk.noEffectOnPlan", name));
                });
    }
}
