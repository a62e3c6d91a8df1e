package org.limen.engine.policy.drools;

import static org.limen.problem.Message.message;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.drools.drl.ast.descr.AttributeDescr;
import org.jspecify.annotations.Nullable;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** Refuses the attributes of a rule that depend on the clock, or on what a session has done before. */
final class RuleAttributes {
    private static final Message CLOCK = message("drl.waitsForClock");
    private static final Message OF_A_FILE = message("drl.attributeOfFile");
    private static final Map<String, Message> REFUSED = Map.of(
            "timer", CLOCK,
            "duration", CLOCK,
            "calendars", CLOCK,
            "date-effective", OF_A_FILE,
            "date-expires", OF_A_FILE,
            "activation-group", message("drl.activationGroup"),
            "lock-on-active", message("drl.lockOnActive"));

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
            Message fault = name.equals("lock-on-active") && !isOn(values.get(name)) ? null : REFUSED.get(name);
            boolean isAGroup = name.equals("agenda-group") || name.equals("ruleflow-group");
            if (isAGroup
                    && !isOn(values.get("auto-focus"))
                    && !attribute.getValue().equals("MAIN")
                    && !focused.contains(attribute.getValue())) {
                fault = message("drl.neverInFocus");
            }
            if (fault != null) {
                throw new ProblemException(
                        file, Math.max(1, attribute.getLine()), message("drl.construct", name, fault));
            }
        }
    }

    private static boolean isOn(@Nullable String value) {
        return "true".equals(value);
    }
}
