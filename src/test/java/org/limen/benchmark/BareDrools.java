package org.limen.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.internal.utils.KieHelper;

/** The yardstick: eight rules on one thread with pooled sessions, on facts that are already in memory. */
public final class BareDrools {

    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final List<String> CONDITIONS = List.of(
            "lower > limit", "value > limit, lower <= limit", "value <= limit, upper > limit", "upper <= limit");

    private final KieBase rules;

    /** A result; a non-detect is its reporting limit with no U. */
    public record Fact(BigDecimal value, BigDecimal lower, BigDecimal upper, BigDecimal limit) {}

    /** A situation, from 0 for i to 3 for iv. */
    public record Placed(Fact fact, int situation) {}

    BareDrools() {
        StringBuilder drl = new StringBuilder("package bare; import " + Fact.class.getCanonicalName() + "; import "
                + Placed.class.getCanonicalName() + "; global java.util.List actions;\n");
        for (int i = 0; i < CONDITIONS.size(); i++) {
            drl.append("rule place%1$d when $f : Fact(%2$s) then insert(new Placed($f, %1$d)); end\n"
                    .formatted(i, CONDITIONS.get(i)));
            drl.append("rule act%1$d when Placed(situation == %1$d) then actions.add(%1$d); end\n".formatted(i));
        }
        rules = new KieHelper()
                .addContent(drl.toString(), "src/main/resources/bare/rules.drl")
                .build(ExecutableModelProject.class);
    }

    static List<Fact> read(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .map(line -> line.split(","))
                    .map(cells -> {
                        BigDecimal value = new BigDecimal(cells[3].replace("<", ""));
                        BigDecimal u = cells[3].startsWith("<") ? BigDecimal.ZERO : value.multiply(HALF);
                        return new Fact(value, value.subtract(u), value.add(u), new BigDecimal(cells[5]));
                    })
                    .toList();
        }
    }

    /** Returns how many of the facts are in situation i. */
    long classify(List<Fact> facts, int perSession) {
        KieSessionsPool pool = rules.newKieSessionsPool(1);
        long violations = 0;
        for (int first = 0; first < facts.size(); first += perSession) {
            List<Integer> actions = new ArrayList<>();
            KieSession session = pool.newKieSession();
            session.setGlobal("actions", actions);
            facts.subList(first, first + perSession).forEach(session::insert);
            session.fireAllRules();
            session.dispose();
            violations += Collections.frequency(actions, 0);
        }
        pool.shutdown();
        return violations;
    }
}
