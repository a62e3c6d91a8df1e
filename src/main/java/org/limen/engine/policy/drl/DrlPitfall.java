package org.limen.engine.policy.drl;

import static org.limen.problem.Message.message;

import java.util.function.BiPredicate;
import org.limen.domain.quantity.Unit;
import org.limen.engine.policy.drl.DrlToken.TokenKind;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** Slips that Drools would misread in silence, or refuse in words that mean nothing to a policy officer. */
enum DrlPitfall {
    CURLY_QUOTE(1, (code, i) -> code.at(i).is("“", "”", "„", "‘", "’"), message("drl.curlyQuote")),
    WHOLE_DIVISION(
            3,
            (code, i) -> isWhole(code.at(i)) && code.at(i + 1).is("/") && isWhole(code.at(i + 2)),
            message("drl.wholeDivision")),
    DECIMAL_COMMA(
            3,
            (code, i) -> code.at(i - 1).is("<", ">", "=", "<=", ">=", "==", "!=", "*")
                    && isWhole(code.at(i))
                    && code.at(i + 1).is(",")
                    && isWhole(code.at(i + 2))
                    && code.at(i + 2).start() == code.at(i).end() + 1
                    && code.at(i + 3).is(")", ","),
            message("drl.decimalComma")),
    NUMBER_WITH_UNIT(2, DrlPitfall::hasAUnit, message("drl.numberWithUnit")),
    QUOTED_CONSTANT(
            3,
            (code, i) -> code.at(i).is("situation", "outcome", "lack", "reason", "plan", "uncertaintySource", "kind")
                    && !code.mentions("declare")
                    && isComparedWithAString(code, i),
            message("drl.constantAsText")),
    QUOTED_DATE(3, (code, i) -> code.at(i).is("date") && isComparedWithAString(code, i), message("drl.dateAsText")),
    LEADING_ZERO(
            1,
            (code, i) -> isWhole(code.at(i))
                    && code.at(i).text().startsWith("0")
                    && code.at(i).text().length() > 1,
            message("drl.octal")),
    CLOCK_OR_CHANCE(1, DrlPitfall::asksTheComputer, message("drl.clockOrChance")),
    PATH_AS_A_PATTERN(
            2,
            (code, i) -> code.at(i).is("/")
                    && code.at(i + 1).kind() == TokenKind.WORD
                    && Character.isUpperCase(code.at(i + 1).text().charAt(0))
                    && code.at(i - 1).is(":", "when", "not", "exists", "(", "and", "or"),
            message("drl.pathAsAPattern")),
    NOT_IN(1, (code, i) -> code.at(i).is("notin"), message("drl.notIn")),
    RULE_UNIT(
            2,
            (code, i) -> code.at(i).is("unit")
                    && (i == 0 || code.at(i - 1).is(";"))
                    && code.at(i + 1).kind() == TokenKind.WORD,
            message("drl.ruleUnit")),
    RESERVED_UNIT(
            2,
            (code, i) -> code.at(i - 1).is("(", ",", ".")
                    && code.at(i).is("unit")
                    && code.at(i + 1).is("==", "!=", "in"),
            message("drl.reservedWord"));

    private final int length;

    @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
    private final BiPredicate<DrlCode, Integer> startsAt;

    @SuppressWarnings("ImmutableEnumChecker") // A message only remembers its own words.
    private final Message cure;

    DrlPitfall(int length, BiPredicate<DrlCode, Integer> startsAt, Message cure) {
        this.length = length;
        this.startsAt = startsAt;
        this.cure = cure;
    }

    /** Refuses the first slip in some code. */
    static void refuse(String file, String text) {
        DrlCode code = DrlCode.of(text);
        for (int i = 0; i < code.size(); i++) {
            for (DrlPitfall slip : values()) {
                if (slip.startsAt.test(code, i)) {
                    int start = code.at(i).start();
                    String shown = text.substring(
                            start,
                            Math.max(
                                    code.at(i).end(),
                                    code.at(i + slip.length - 1).end()));
                    throw new ProblemException(
                            file, TextEdits.lineOf(text, start), message("drl.construct", shown, slip.cure));
                }
            }
        }
    }

    private static boolean asksTheComputer(DrlCode code, int i) {
        boolean hasNoArgument = code.at(i + 1).is("(") && code.at(i + 2).is(")");
        return hasNoArgument
                && (code.at(i)
                                .is(
                                        "currentTimeMillis",
                                        "nanoTime",
                                        "random",
                                        "randomUUID",
                                        "Random",
                                        "Date",
                                        "GregorianCalendar",
                                        "systemUTC",
                                        "systemDefaultZone")
                        || (code.at(i).is("getInstance") && code.at(i - 2).is("Calendar")));
    }

    private static boolean isWhole(DrlToken token) {
        return token.kind() == TokenKind.NUMBER && token.text().chars().allMatch(Character::isDigit);
    }

    private static boolean isComparedWithAString(DrlCode code, int i) {
        int operator = code.at(i + 1).is("not") ? i + 2 : i + 1;
        return code.at(operator).is("==", "!=", "<", ">", "<=", ">=")
                ? code.at(operator + 1).isString()
                : code.at(operator).is("in") && code.at(operator + 2).isString();
    }

    private static boolean hasAUnit(DrlCode code, int i) {
        if (code.at(i).kind() != TokenKind.NUMBER) {
            return false;
        }
        String joined = code.at(i).text().replaceFirst("^[\\d.]+", "");
        int word = joined.isEmpty() ? i + 1 : i;
        String unit = (joined.isEmpty() ? code.at(word).text() : joined)
                + (code.at(word + 1).is("/") ? "/" + code.at(word + 2).text() : "");
        return !unit.equals("%")
                && code.at(word).kind() != TokenKind.SIGN
                && Unit.find(unit).isPresent();
    }
}
