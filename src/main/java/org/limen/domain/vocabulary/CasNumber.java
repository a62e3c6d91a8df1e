package org.limen.domain.vocabulary;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CAS Registry Numbers. The last digit is a check: the others, weighted 1, 2, 3… from the right, modulo 10. */
public final class CasNumber {
    private static final Pattern WITH_HYPHENS = Pattern.compile("0*([1-9]\\d{1,6})-(\\d\\d)-(\\d)");
    private static final Pattern WITHOUT_HYPHENS = Pattern.compile("([1-9]\\d{1,6})(\\d\\d)(\\d)");

    private CasNumber() {}

    /** Returns the number that a text is, if it has its hyphens and passes the check. */
    public static Optional<String> find(String text) {
        return text.isEmpty() || !Character.isDigit(text.charAt(0))
                ? Optional.empty()
                : checked(WITH_HYPHENS.matcher(text));
    }

    /** Returns the number in a cell that is meant to hold one, which may lack its hyphens or have a remark after it. */
    public static Optional<String> inItsOwnColumn(String cell) {
        String number = cell.replaceFirst("\\s*\\(.*", "").replace(" ", "");
        return find(number).or(() -> checked(WITHOUT_HYPHENS.matcher(number)));
    }

    private static Optional<String> checked(Matcher parts) {
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group(1) + parts.group(2);
        int sum = 0;
        for (int weight = 1; weight <= digits.length(); weight++) {
            sum += weight * (digits.charAt(digits.length() - weight) - '0');
        }
        return sum % 10 == Integer.parseInt(parts.group(3))
                ? Optional.of(parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3))
                : Optional.empty();
    }
}
