package org.limen.engine.policy.drl;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Drools reads 0.3 as a binary double, which is less than 0.3; so each decimal in a rule becomes a BigDecimal. */
final class DrlNumbers {
    private static final Pattern DECIMAL = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)([BdDfF]?)");

    private DrlNumbers() {}

    /** Returns the code with its decimals, its percentages and the whole numbers of its divisions made exact. */
    static String exact(String code) {
        DrlCode tokens = DrlCode.of(code);
        TextEdits edits = new TextEdits(code);
        for (int i = 0; i < tokens.size(); i++) {
            Matcher number = DECIMAL.matcher(tokens.at(i).text());
            if (tokens.at(i).kind() != DrlToken.TokenKind.NUMBER || !number.matches()) {
                continue;
            }
            boolean isPercent = tokens.at(i + 1).is("%")
                    && tokens.at(i + 2)
                            .is("-", "+", "*", "/", ")", ",", ";", "<", ">", "<=", ">=", "==", "!=", "&&", "||");
            boolean isWhole = tokens.at(i).text().chars().allMatch(Character::isDigit);
            if (!isWhole
                    || isPercent
                    || tokens.at(i - 1).is("/")
                    || tokens.at(i + 1).is("/")) {
                boolean isNegative = tokens.at(i - 1).is("-")
                        && tokens.at(i - 2).is("(", "<", ">", "=", "<=", ">=", "==", "!=", ",", "*", "/", "+");
                BigDecimal value =
                        new BigDecimal((isNegative ? "-" : "") + number.group(1)).scaleByPowerOfTen(isPercent ? -2 : 0);
                edits.replace(
                        tokens.at(isNegative ? i - 1 : i).start(),
                        tokens.at(isPercent ? i + 1 : i).end(),
                        "new BigDecimal(\"" + value + "\")");
            }
        }
        return edits.apply();
    }
}
