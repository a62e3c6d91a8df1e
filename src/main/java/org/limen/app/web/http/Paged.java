package org.limen.app.web.http;

import java.util.List;
import java.util.function.BiFunction;

/**
 * Where a page of a long list stands.
 *
 * @param page its number, from 1
 * @param more whether another follows
 */
public record Paged(int page, boolean more) {
    /** The parameter that names the page. */
    public static final String PARAMETER = "page";

    /** How many entries a page has, unless its route says otherwise. */
    public static final int USUAL_SIZE = 50;

    /** Fetches some entries of a list. */
    @FunctionalInterface
    public interface Fetcher<T> {
        /** Passes over some entries, and returns at most so many of the next. */
        List<T> fetch(long skipped, int most);
    }

    /** Fetches the page that a request asks for, and makes the answer from its entries. */
    public static <T, A> A of(Call call, int size, Fetcher<T> list, BiFunction<List<T>, Paged, A> answer) {
        int page = call.number(PARAMETER).orElse(1);
        List<T> entries = list.fetch((page - 1L) * size, size + 1);
        return answer.apply(entries.subList(0, Math.min(size, entries.size())), new Paged(page, entries.size() > size));
    }
}
