package org.limen.engine.policy.drl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.engine.policy.drl.DrlToken.TokenKind;

/** Some DRL as tokens, without its comments. */
public final class DrlCode {
    private static final DrlToken NOTHING = new DrlToken(TokenKind.SIGN, "", 0);

    private final List<DrlToken> tokens;

    /**
     * A word with brackets after it: a call, a new object, a pattern or an annotation.
     *
     * @param after the tokens that follow its closing bracket
     */
    public record DrlCall(DrlToken name, boolean isNew, List<DrlCode> arguments, DrlCode after) {
        /** Returns an argument, if it is there and is a string alone. */
        public Optional<DrlToken> string(int position) {
            return position < arguments.size() && arguments.get(position).size() == 1
                    ? Optional.of(arguments.get(position).at(0)).filter(DrlToken::isString)
                    : Optional.empty();
        }
    }

    private DrlCode(List<DrlToken> tokens) {
        this.tokens = tokens;
    }

    /** Reads a text. */
    public static DrlCode of(String text) {
        return new DrlCode(DrlToken.of(text).stream()
                .filter(token -> token.kind() != TokenKind.COMMENT)
                .toList());
    }

    /** Returns the number of tokens. */
    public int size() {
        return tokens.size();
    }

    /** Returns a token; an empty one beyond either end. */
    public DrlToken at(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : NOTHING;
    }

    /** Returns the tokens. */
    public Stream<DrlToken> tokens() {
        return tokens.stream();
    }

    /** Tells whether any of some words or signs occurs. */
    public boolean mentions(String... words) {
        return tokens().anyMatch(token -> token.is(words));
    }

    /** Returns the tokens before the first that is a word, or all of them. */
    public DrlCode before(String word) {
        return new DrlCode(tokens.subList(0, indexOf(word)));
    }

    /** Returns the tokens after the first that is a word, or none. */
    public DrlCode after(String word) {
        return new DrlCode(tokens.subList(Math.min(size(), indexOf(word) + 1), size()));
    }

    /** Returns the calls of any of some names, at any depth. */
    public Stream<DrlCall> calls(String... names) {
        return IntStream.range(0, size())
                .filter(i ->
                        at(i).kind() == TokenKind.WORD && at(i + 1).is("(") && (names.length == 0 || at(i).is(names)))
                .mapToObj(this::callAt);
    }

    /** Returns the strings that a comparison at the start of this code has on its right: after ==, != or in. */
    public List<DrlToken> comparedStrings() {
        int first = at(0).is("not") ? 1 : 0;
        if (at(first).is("in", "notin") && at(first + 1).is("(")) {
            return callAt(first).arguments.stream()
                    .map(argument -> argument.at(0))
                    .filter(DrlToken::isString)
                    .toList();
        }
        return at(0).is("==", "!=") && at(1).isString() ? List.of(at(1)) : List.of();
    }

    /** Returns what follows each occurrence of a word. */
    public Stream<DrlCode> following(String... words) {
        return IntStream.range(0, size())
                .filter(i -> at(i).is(words))
                .mapToObj(i -> new DrlCode(tokens.subList(i + 1, size())));
    }

    private int indexOf(String word) {
        return IntStream.range(0, size())
                .filter(i -> at(i).is(word) && !at(i - 1).is("."))
                .findFirst()
                .orElse(size());
    }

    private DrlCall callAt(int index) {
        List<DrlCode> arguments = new ArrayList<>();
        int depth = 1;
        int start = index + 2;
        int end = start;
        for (; end < size() && depth > 0; end++) {
            depth += (at(end).is("(", "[", "{") ? 1 : 0) - (at(end).is(")", "]", "}") ? 1 : 0);
            if ((depth == 0 && end > start) || (depth == 1 && at(end).is(","))) {
                arguments.add(new DrlCode(tokens.subList(start, end)));
                start = end + 1;
            }
        }
        return new DrlCall(
                at(index),
                at(index - 1).is("new"),
                arguments,
                new DrlCode(tokens.subList(Math.min(end, size()), size())));
    }
}
