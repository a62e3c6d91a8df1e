package org.limen.app.authoring;

import static org.limen.problem.Message.message;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.text.WordLists;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.facts.Subject;
import org.limen.problem.Problem;

/** Finds what a pack's own conditions use beyond the part of DRL whose meaning Limen guarantees. */
final class UnguaranteedConstructs {
    private static final WordLists WORDS = new WordLists(UnguaranteedConstructs.class, "guaranteed.txt");
    private static final Set<String> OUTSIDE = Set.copyOf(WORDS.get("outside"));
    private static final Set<String> CALLS = Stream.concat(
                    WORDS.get("calls").stream(),
                    withSubclasses(Subject.class)
                            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                            .map(Method::getName))
            .collect(Collectors.toSet());

    private UnguaranteedConstructs() {}

    /** Returns one remark for each rule that has any. */
    static List<Problem> in(Pack pack) {
        return pack.rules().own().stream()
                .flatMap(rule -> first(rule.conditions()).stream()
                        .map(word -> rule.problem(word.start(), message("authoring.notGuaranteed", word.text()))))
                .toList();
    }

    private static Optional<DrlToken> first(DrlCode code) {
        Stream<DrlToken> joinsInAnAccumulate = code.calls("accumulate")
                .flatMap(call -> call.arguments().stream().limit(1))
                .flatMap(input -> input.before(";").tokens().filter(token -> token.is("and", "or")));
        return Stream.concat(
                        IntStream.range(0, code.size())
                                .filter(i -> isOutside(code, i))
                                .mapToObj(code::at),
                        joinsInAnAccumulate)
                .findFirst();
    }

    /** A word with a capital before a bracket is a pattern. */
    private static boolean isOutside(DrlCode code, int i) {
        DrlToken token = code.at(i);
        boolean isACall = token.kind() == DrlToken.TokenKind.WORD
                && code.at(i + 1).is("(")
                && Character.isLowerCase(token.text().charAt(0));
        return !token.isString() && (OUTSIDE.contains(token.text()) || (isACall && !CALLS.contains(token.text())));
    }

    private static Stream<Class<?>> withSubclasses(Class<?> type) {
        Stream<Class<?>> subclasses = type.isSealed() ? Stream.of(type.getPermittedSubclasses()) : Stream.empty();
        return Stream.concat(Stream.of(type), subclasses.flatMap(UnguaranteedConstructs::withSubclasses));
    }
}
