package org.limen.input.layout;

import static org.limen.problem.Message.message;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.input.columns.Field;
import org.limen.input.columns.TableKind;
import org.limen.input.files.Encodings;
import org.limen.input.files.Source;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** How one table is to be read: its layout, and over that the user's options as far as they concern its kind. */
public final class TableOptions {
    private final TableKind kind;
    private final Layout layout;
    private final ReadOptions given;
    private final Map<Field, String> named = new EnumMap<>(Field.class);
    private final Map<Field, Map<String, String>> codes = new EnumMap<>(Field.class);

    private final List<FieldSetting> settings = new ArrayList<>();
    private final Map<Field, Pattern> above = new EnumMap<>(Field.class);
    private final Map<Field, Pattern> within = new EnumMap<>(Field.class);

    /** The text that one of a layout's rules gives a field. */
    public record FieldSetting(LayoutRules.Setting rule, Field field, String text) {}

    /** Merges the two, and refuses a name that is no field of this kind. */
    public TableOptions(TableKind kind, Layout layout, ReadOptions given) {
        this.kind = kind;
        this.layout = layout;
        this.given = given;
        try {
            layout.readOptions().columns().forEach((field, header) -> named.put(kind.field(field), header));
            layout.codes().forEach((field, meanings) -> codes.put(kind.field(field), meanings));
            layout.rules().above().forEach((field, pattern) -> above.put(kind.field(field), pattern));
            layout.rules().within().forEach((field, pattern) -> within.put(kind.field(field), pattern));
            for (LayoutRules.Setting rule : layout.rules().settings()) {
                rule.texts().forEach((field, text) -> settings.add(new FieldSetting(rule, kind.field(field), text)));
            }
        } catch (BadValueException e) {
            throw new ProblemException(layout.file(), 0, Message.of(e));
        }
        if (kind.isResults()) {
            given.columns().forEach((field, header) -> named.put(kind.field(field), header));
        }
    }

    static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadValueException(message("layout.unknownEncoding", name));
        }
    }

    /**
     * Returns the encoding to read a file in, unless it is to be detected. The results' serves any table that is not
     * Unicode.
     */
    public @Nullable Charset charset(Source source) {
        if (given.encoding() != null
                && (kind.isResults() || (layout.readOptions().encoding() == null && !Encodings.isUnicode(source)))) {
            return charset(given.encoding());
        }
        return layout.readOptions().encoding() == null
                        || (!layout.rules().recognise().isEmpty() && Encodings.isUnicode(source))
                ? null
                : charset(layout.readOptions().encoding());
    }

    /** Returns the kind of table. */
    public TableKind kind() {
        return kind;
    }

    /** Returns the layout, which may be {@link Layout#NONE}. */
    public Layout layout() {
        return layout;
    }

    /** Returns the header, place or joined headers that the user gave for each field. */
    public Map<Field, String> named() {
        return named;
    }

    /** Returns the columns to pass over. A place such as {@code #4} among the options is one in the results. */
    public List<String> ignored() {
        return Stream.concat(
                        layout.readOptions().ignored().stream(),
                        given.ignored().stream().filter(name -> kind.isResults() || !name.matches("#\\d+")))
                .distinct()
                .toList();
    }

    /** Returns the unit of figures that have none, if one is given. */
    public @Nullable String unit() {
        return kind.isResults()
                ? either(ReadOptions::unit)
                : layout.readOptions().unit();
    }

    /** Returns the sample of a report that names none, if one is given. */
    public @Nullable String sample() {
        return given.sample();
    }

    /** Tells whether every column that is no field is an analyte. */
    public boolean wide() {
        return given.wide() || layout.readOptions().wide();
    }

    /**
     * Returns a setting from the options, else from the layout; for other tables than the results, the other way round.
     */
    public @Nullable String either(Function<ReadOptions, @Nullable String> setting) {
        String ofOptions = setting.apply(given);
        String ofLayout = setting.apply(layout.readOptions());
        if (ofOptions == null || (ofLayout != null && !kind.isResults())) {
            return ofLayout;
        }
        return ofOptions;
    }

    /** Tells whether a setting is meant for this very table, and so outweighs what its cells suggest. */
    public boolean isFinal(Function<ReadOptions, @Nullable String> setting) {
        return kind.isResults() || setting.apply(layout.readOptions()) != null;
    }

    public List<FieldSetting> settings() {
        return settings;
    }

    /** Returns the pattern for each field that stands above the header. */
    public Map<Field, Pattern> above() {
        return above;
    }

    /** Returns, for each field that is only a part of its cell, the pattern whose group gives it. */
    public Map<Field, Pattern> within() {
        return within;
    }

    /** Returns what the sender's own codes mean in a field. */
    public Map<String, String> codes(Field field) {
        return codes.getOrDefault(field, Map.of());
    }

    /** Says how the user can name the column of a field in this kind of table. */
    public Message howToName(Field field, String header) {
        return kind.isResults() && layout.file().isEmpty()
                ? message("layout.nameWithOption", field, header)
                : message("layout.nameInLayout", field, header);
    }
}
