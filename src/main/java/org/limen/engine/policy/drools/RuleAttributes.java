package org.limen.engine.policy.drools;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.drools.drl.ast.descr.AttributeDescr;
import org.jspecify.annotations.Nullable;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Refuses the attributes of a rule that depend on the clock, or on what a session has done before. */
final class RuleAttributes {
    private static final String CLOCK = "waits for the clock, and a decision never does; remove it";
    private static final String OF_A_FILE = "stands before the rules; put it in each rule that it is for";
    private static final Map<String, String> REFUSED = Map.of(
            "timer", CLOCK,
            "duration", CLOCK,
            "calendars", CLOCK,
            "date-effective", OF_A_FILE,
            "date-expires", OF_A_FILE,
            "activation-group",
                    "lets one rule fire for a whole lot, and remembers it for the next; make the rules' conditions"
                            + " exclude each other instead",
            "lock-on-active", "hides from the rule whatever other rules insert; use no-loop");

    private RuleAttributes() {}

    /**
     * Checks the attributes that hold for one rule.
     *
     * @param focused the groups that some rule of the pack gives the focus
     */
    static void require(String file, Collection<AttributeDescr> attributes, Set<String> focused) {
        Map<String, String> values = new HashMap<>();
        attributes.forEach(attribute -> values.put(attribute.getName(), String.valueOf(attribute.getValue())));
        for (AttributeDescr attribute : attributes) {
            String name = attribute.getName();
            String fault = name.equals("lock-on-active") && !isOn(values.get(name)) ? null : REFUSED.get(name);
            boolean isAGroup = name.equals("agenda-group") || name.equals("ruleflow-group");
            if (isAGroup
                    && !isOn(values.get("auto-focus"))
                    && !attribute.getValue().equals("MAIN")
                    && !focused.contains(attribute.getValue())) {
                fault = "never gets the focus, so the rule would never fire; remove it, or add auto-focus";
            }
            if (fault != null) {
                throw new ProblemException(file, Math.max(1, attribute.getLine()), Problem.quote(name) + " " + fault);
            }
        }
    }

    private static boolean isOn(@Nullable String value) {
        return "true".equals(value);
    }
}
