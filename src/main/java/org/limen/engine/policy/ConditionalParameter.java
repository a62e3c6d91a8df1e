package org.limen.engine.policy;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.facts.Context;
import org.limen.facts.NameTests;
import org.limen.input.files.YamlNode;
import org.limen.problem.Message;

/**
 * A parameter's values over time, in the order in which they are tried: the first that applies holds.
 *
 * @param <T> the type of the values
 */
public record ConditionalParameter<T>(List<ParameterValue<T>> entries) {

    /**
     * When a value applies.
     *
     * @param from its first day
     * @param until its last day
     * @param analytes folded names; empty for all
     * @param where for each of some columns, the texts of which it must say one
     */
    public record Condition(LocalDate from, LocalDate until, List<String> analytes, Map<String, List<String>> where) {

        static final Condition ALWAYS = new Condition(LocalDate.MIN, LocalDate.MAX, List.of(), Map.of());

        boolean holdsOn(LocalDate day) {
            return !day.isBefore(from) && !day.isAfter(until);
        }

        boolean holds(Context context) {
            if (!holdsOn(context.date())
                    || (!analytes.isEmpty()
                            && (context.analyte() == null
                                    || analytes.stream().noneMatch(context.analyte()::isCalled)))) {
                return false;
            }
            return where.isEmpty()
                    || where.entrySet().stream()
                            .allMatch(column ->
                                    column.getValue().stream().anyMatch(text -> says(context, column.getKey(), text)));
        }

        /** A tick where yes or no is asked for must not pass for no. */
        private static boolean says(Context context, String column, String wanted) {
            String cell = context.column(column);
            boolean isAFlag = Names.isYesOrNo(wanted) && wanted.length() > 1;
            require(!isAFlag || Names.isBlank(cell) || Names.isYesOrNo(cell), "pack.cellNeitherYesNorNo", cell, column);
            return Names.same(cell, wanted) || NameTests.is(context.named(column), wanted);
        }

        /** Tells whether this holds wherever another does. */
        public boolean covers(Condition other) {
            return !from.isAfter(other.from)
                    && !until.isBefore(other.until)
                    && (analytes.isEmpty() || (!other.analytes.isEmpty() && analytes.containsAll(other.analytes)))
                    && where.entrySet().stream()
                            .allMatch(column -> other.where.containsKey(column.getKey())
                                    && other.where.get(column.getKey()).stream()
                                            .allMatch(text ->
                                                    column.getValue().stream().anyMatch(own -> Names.same(own, text))));
        }

        int specificity() {
            return 2 * where.size() + (analytes.isEmpty() ? 0 : 1);
        }
    }

    /**
     * One value.
     *
     * @param source the text that sets it, or empty
     * @param place where it is written, unless it comes from elsewhere than a pack.yaml
     */
    public record ParameterValue<T>(
            T value,
            String source,
            Condition condition,
            @Nullable YamlNode place) {

        /** Says which value of a parameter settled something, and on what authority. */
        public Message cite(String name) {
            return message(
                    "pack.parameterIs", name, value instanceof Enum<?> constant ? Names.of(constant) : value, source);
        }
    }

    /** Returns the entry that holds for a subject. */
    public ParameterValue<T> at(Context context) {
        int last = entries.size() - 1;
        for (int i = 0; i < last; i++) {
            if (entries.get(i).condition.holds(context)) {
                return entries.get(i);
            }
        }
        return entries.get(last);
    }

    <R> ConditionalParameter<R> map(Function<T, R> parser) {
        return new ConditionalParameter<>(entries.stream()
                .map(entry -> new ParameterValue<R>(
                        entry.place == null
                                ? parser.apply(entry.value)
                                : entry.place.locate(() -> parser.apply(entry.value)),
                        entry.source,
                        entry.condition,
                        entry.place))
                .toList());
    }
}
