package org.limen.engine.policy.drl;

/** A decision must be the same when it is replayed, so each {@code now()} in a rule asks the rules' own clock. */
final class DrlClock {
    private DrlClock() {}

    /** Returns the code with that clock in the place of the computer's. */
    static String atTheDecision(String code) {
        DrlCode tokens = DrlCode.of(code);
        TextEdits edits = new TextEdits(code);
        tokens.calls("now")
                .filter(call ->
                        code.substring(0, call.name().start()).stripTrailing().endsWith("."))
                .forEach(call -> edits.replace(
                        call.name().end(),
                        code.lastIndexOf(
                                        ')',
                                        call.after().size() == 0
                                                ? code.length()
                                                : call.after().at(0).start() - 1)
                                + 1,
                        "(org.limen.engine.policy.drools.RuleClock.get())"));
        return edits.apply();
    }
}
