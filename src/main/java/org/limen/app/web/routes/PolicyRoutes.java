package org.limen.app.web.routes;

import static org.limen.problem.BadValueException.require;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.authoring.DecisionMap;
import org.limen.app.authoring.PackOutline;
import org.limen.app.replay.WhatIf;
import org.limen.app.studies.RiskService;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.folder.DeskFolder;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.domain.quantity.Percent;
import org.limen.domain.risk.RiskModel;
import org.limen.domain.risk.RiskStudy;
import org.limen.engine.policy.drools.Policy;

/** Reading the packs, and studying what one would do. No route accepts rules. */
public final class PolicyRoutes {
    private static final int MOST_DECIDED_AGAIN = 10_000;
    private static final int MOST_PACKS_STUDIED = 6;
    private final Desk desk;

    /** The packs that decide, and the names of the drafts, which never do. */
    public record PolicyList(List<DeskFolder.Listed> policies, List<String> drafts) {}

    /**
     * One pack in force.
     *
     * @param problem why its latest text is not in force, if it is not
     */
    public record PolicyView(
            @JsonUnwrapped PackOutline outline,
            List<DecisionMap> maps,
            String caution,
            @Nullable String problem) {}

    PolicyRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        DeskFolder folder = desk.folder();
        table.shown(
                Route.get("/policies", Right.READ),
                "listPolicies",
                PolicyList.class,
                "policies",
                call -> new PolicyList(
                        folder.packs(), call.caller().role().has(Right.OVERSEE) ? folder.drafts() : List.of()));
        table.shown(Route.get("/policies/{name}", Right.READ), "getPolicy", PolicyView.class, "policy", call -> {
            DeskFolder.InForce pack = folder.pack(call.inPath("name"));
            return new PolicyView(
                    PackOutline.of(pack.policy().pack()),
                    pack.check().maps(),
                    pack.check().caution(),
                    folder.problem(call.inPath("name")).orElse(null));
        });
        table.shown(
                Route.get("/what-if", Right.OVERSEE).taking("draft", "under").taking(SearchRoutes.FILTERS),
                "whatIf",
                WhatIf.class,
                "whatIf",
                call -> desk.onACore(() -> WhatIf.of(
                        desk.register(),
                        folder.draftOrPack(call.required("draft")),
                        SearchRoutes.criteria(call),
                        call.text("under"),
                        MOST_DECIDED_AGAIN)));
        table.shown(
                Route.get("/risk", Right.READ).taking("policy", "uncertainty"),
                "studyRisk",
                RiskStudy.class,
                "risk",
                call -> desk.onACore(() -> risk(call)));
    }

    private RiskStudy risk(Call call) {
        List<String> names = call.all("policy");
        require(!names.isEmpty() && names.size() <= MOST_PACKS_STUDIED, "desk.numberOfPolicies", MOST_PACKS_STUDIED);
        List<Policy> policies = names.stream()
                .map(name -> call.caller().role().has(Right.OVERSEE)
                        ? desk.folder().draftOrPack(name)
                        : desk.folder().pack(name).policy())
                .toList();
        RiskModel model = new RiskModel(
                RiskService.usualLimit(policies.get(0)),
                null,
                Percent.parse(call.find("uncertainty").orElse("50%")),
                false);
        return RiskService.study(policies, model, null, Map.of(), desk.today());
    }
}
