package org.limen.engine.policy.drl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A word, number, string or sign of DRL.
 *
 * @param start its position in the text
 */
public record DrlToken(TokenKind kind, String text, int start) {
    private static final Set<String> PAIRS = Set.of("==", "!=", "<=", ">=", "&&", "||", ":=", "->");

    /** What a token is. */
    public enum TokenKind {
        WORD,
        /** Digits, with any point, exponent and letters that are joined to them. */
        NUMBER,
        STRING,
        SIGN,
        COMMENT
    }

    /** Splits a text into tokens. A quote that is not closed on its line is a sign. */
    public static List<DrlToken> of(String code) {
        List<DrlToken> tokens = new ArrayList<>();
        int at = 0;
        while (at < code.length()) {
            if (Character.isWhitespace(code.charAt(at))) {
                at++;
            } else {
                DrlToken token = next(code, at);
                tokens.add(token);
                at = token.end();
            }
        }
        return tokens;
    }

    /** Returns the position after it. */
    public int end() {
        return start + text.length();
    }

    /** Tells whether this is one of some words or signs. */
    public boolean is(String... texts) {
        return kind != TokenKind.STRING && Arrays.asList(texts).contains(text);
    }

    /** Tells whether this is a string. */
    public boolean isString() {
        return kind == TokenKind.STRING;
    }

    /** Returns what a string says, or else the token itself. */
    public String value() {
        return isString() ? StringEscapeUtils.unescapeJava(text.substring(1, text.length() - 1)) : text;
    }

    private static DrlToken next(String code, int at) {
        char first = code.charAt(at);
        boolean isAFraction = first == '.'
                && isDigit(code, at + 1)
                && (at == 0 || !Character.isJavaIdentifierPart(code.charAt(at - 1)));
        TokenKind kind = TokenKind.SIGN;
        int end = at + 1;
        if (code.startsWith("//", at) || (code.startsWith("/*", at) && code.indexOf("*/", at + 2) > 0)) {
            kind = TokenKind.COMMENT;
            end = code.charAt(at + 1) == '/' ? endOfLine(code, at) : code.indexOf("*/", at + 2) + 2;
        } else if ((first == '"' || first == '\'') && endOfString(code, at) > 0) {
            kind = TokenKind.STRING;
            end = endOfString(code, at);
        } else if (isDigit(code, at) || isAFraction) {
            kind = TokenKind.NUMBER;
            end = endOfNumber(code, at);
        } else if (Character.isJavaIdentifierStart(first)) {
            kind = TokenKind.WORD;
            while (end < code.length() && Character.isJavaIdentifierPart(code.charAt(end))) {
                end++;
            }
        } else if (end < code.length() && PAIRS.contains(code.substring(at, end + 1))) {
            end++;
        }
        return new DrlToken(kind, code.substring(at, end), at);
    }

    private static int endOfLine(String code, int at) {
        int end = code.indexOf('\n', at);
        return end < 0 ? code.length() : end;
    }

    private static int endOfString(String code, int at) {
        int last = endOfLine(code, at);
        int end = at + 1;
        while (end < last && code.charAt(end) != code.charAt(at)) {
            end += code.charAt(end) == '\\' ? 2 : 1;
        }
        return end < last ? end + 1 : -1;
    }

    private static int endOfNumber(String code, int at) {
        int end = at + 1;
        while (end < code.length()) {
            char c = code.charAt(end);
            boolean signsAnExponent =
                    (c == '-' || c == '+') && "eE".indexOf(code.charAt(end - 1)) >= 0 && isDigit(code, end + 1);
            if (!Character.isLetterOrDigit(c) && c != '.' && c != '_' && !signsAnExponent) {
                break;
            }
            end++;
        }
        return end;
    }

    private static boolean isDigit(String code, int at) {
        return at < code.length() && code.charAt(at) >= '0' && code.charAt(at) <= '9';
    }
}
