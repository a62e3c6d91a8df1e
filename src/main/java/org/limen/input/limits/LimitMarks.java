package org.limen.input.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.input.cells.CellWords;

/**
 * A limit's cell without the marks that authorities put beside the figure.
 *
 * @param meanings what the marks say, for the decision to cite
 * @param basis the basis that a mark gives
 */
record LimitMarks(
        String figure, List<String> meanings, @Nullable Basis basis) {

    /** Korea's marks, and the asterisk operator of China, which is not the star of a limit of quantification. */
    private static final Map<String, String> USUAL = Map.of(
            "†", "import tolerance",
            "T", "provisional",
            "E", "extraneous residue",
            "R", "rotational crops",
            "f", "on fat",
            "F", "fat-soluble; milk products may have a rule of their own",
            "∗", "temporary");

    /** Takes the marks off the end of a cell, with or without brackets. A layout's own come before the usual ones. */
    static LimitMarks of(String cell, Map<String, String> own) {
        String rest = cell;
        String star = "";
        List<String> meanings = new ArrayList<>(0);
        Basis basis = null;
        while (!rest.isEmpty() && !Character.isDigit(rest.charAt(rest.length() - 1))) {
            String text = rest;
            Optional<Map.Entry<String, String>> mark = Stream.concat(own.entrySet().stream(), USUAL.entrySet().stream())
                    .filter(known -> !without(text, known.getKey()).equals(text))
                    .findFirst();
            if (mark.isPresent()) {
                rest = without(rest, mark.get().getKey());
                meanings.add(0, mark.get().getKey() + " " + mark.get().getValue());
                Basis named = CellWords.basis(mark.get().getValue());
                basis = named == null ? basis : named;
            } else if (rest.endsWith("*")) {
                star = "*";
                rest = rest.substring(0, rest.length() - 1).strip();
            } else {
                break;
            }
        }
        return meanings.isEmpty() ? new LimitMarks(cell, meanings, null) : new LimitMarks(rest + star, meanings, basis);
    }

    /** A letter is a mark only if it does not end a word or a unit. */
    private static String without(String cell, String mark) {
        for (String written : List.of("(" + mark + ")", mark)) {
            if (cell.endsWith(written)) {
                String rest = cell.substring(0, cell.length() - written.length());
                boolean endsAWord = Character.isLetter(written.charAt(0)) && rest.matches(".*(\\p{L}{2}|[/µ]\\p{L}?)");
                if (!endsAWord && rest.chars().anyMatch(Character::isDigit)) {
                    return rest.replaceFirst("[\\s,]+$", "");
                }
            }
        }
        return cell;
    }
}
