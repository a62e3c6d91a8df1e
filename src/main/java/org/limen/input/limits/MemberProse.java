package org.limen.input.limits;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;

import java.text.Normalizer;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.domain.text.WordLists;

/**
 * Reads the members of a group from prose such as {@code 大麥、小麥(含黑小麥、杜蘭小麥)、燕麥等。}. A list in brackets holds the members
 * of the name before it, and a numbered sentence those of a subgroup.
 */
final class MemberProse {
    private static final Pattern SUBGROUP = Pattern.compile("\\(\\d+\\)(.+?):(.*)");
    private static final Pattern INCLUDING = Pattern.compile("^(?:包括|含|including )");

    /** What says which form or part of a food is meant, and so belongs to its name: dried, fresh, seed, fruit, root. */
    private static final Pattern FORM =
            Pattern.compile("\\(" + new WordLists(MemberProse.class, "words.txt").anyOf("form") + "\\)");

    private MemberProse() {}

    /** Hands over each member with its group. */
    static void read(String prose, String group, BiConsumer<String, String> members) {
        String text = Normalizer.normalize(prose, Normalizer.Form.NFKC)
                .replace('【', '(')
                .replace('】', ')');
        for (String sentence : text.split("。", -1)) {
            Matcher subgroup = SUBGROUP.matcher(sentence.strip());
            if (subgroup.matches()) {
                members.accept(subgroup.group(1), group);
                list(subgroup.group(2), subgroup.group(1), members);
            } else {
                list(sentence, group, members);
            }
        }
    }

    private static void list(String text, String group, BiConsumer<String, String> members) {
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '、';
            depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
            boolean separates = depth == 0 && "、,;".indexOf(c) >= 0;
            if (separates) {
                item(text.substring(start, i).strip().replaceFirst("等$", ""), group, members);
                start = i + 1;
            }
        }
        require(depth == 0, "limits.bracketNotClosed");
    }

    private static void item(String text, String group, BiConsumer<String, String> members) {
        String forms = FORM.matcher(text).results().map(MatchResult::group).collect(joining());
        String rest = FORM.matcher(text).replaceAll("");
        int opening = text.indexOf('(');
        if (rest.indexOf('(') < 0) {
            if (!text.isEmpty()) {
                members.accept(text, group);
            }
            return;
        }
        int closing = text.endsWith(forms) ? text.length() - forms.length() - 1 : text.lastIndexOf(')');
        String name = text.substring(0, opening).strip() + (text.endsWith(forms) ? forms : "");
        members.accept(name, group);
        if (closing > opening && text.charAt(closing) == ')') {
            list(INCLUDING.matcher(text.substring(opening + 1, closing)).replaceFirst(""), name, members);
        }
    }
}
