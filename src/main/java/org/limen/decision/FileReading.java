package org.limen.decision;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.problem.Message;

/**
 * How a file was read.
 *
 * @param shape how its results are laid out, such as {@code long} or {@code wide}
 * @param layout the layout that it was read by, if any
 * @param tables how the run's other tables were read
 */
public record FileReading(
        String file, String shape, @Nullable String layout, List<ColumnUse> columns, List<FileReading> tables) {

    /** What became of a column. */
    public enum ColumnRole {
        /** Decisions rest on it. */
        READ,
        /** It is not read, and nothing suggests that it should be. */
        HARMLESS,
        /** The user said to pass it over. */
        IGNORED,
        /** It is not read, and may bear on a decision; any that it could change is in doubt. */
        IN_DOUBT;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /**
     * One column.
     *
     * @param place its place in the file, from 1; 0 for a detail above the table
     * @param as what it is read as, or may be
     * @param evidence what its role rests on, where its header alone does not make that plain
     */
    public record ColumnUse(
            String header,
            int place,
            ColumnRole role,
            @Nullable String as,
            @Nullable Message evidence) {
        /** Takes a column whose role needs no explaining. */
        public ColumnUse(String header, int place, ColumnRole role, @Nullable String as) {
            this(header, place, role, as, null);
        }

        /** Returns the header, or the place where there is none. */
        public String name() {
            return header.isEmpty() ? "#" + place : header;
        }
    }

    /** Returns the same reading with those of other tables. */
    public FileReading with(List<FileReading> others) {
        return new FileReading(file, shape, layout, columns, others);
    }

    /**
     * Returns each column of any table that was not read, with its role where that is not harmless; those in doubt
     * first.
     */
    public List<String> notRead() {
        return unread(column -> column.name()
                        + switch (column.role) {
                            case IN_DOUBT -> " (in doubt)";
                            case IGNORED -> " (ignored)";
                            default -> "";
                        })
                .sorted(Comparator.comparing(name -> !name.contains("(in doubt)")))
                .toList();
    }

    /** Returns the headers of those columns, which are known before any row is decided. */
    public List<String> unreadHeaders() {
        return unread(ColumnUse::name).toList();
    }

    private Stream<String> unread(Function<ColumnUse, String> name) {
        return Stream.concat(
                columns.stream()
                        .filter(column -> column.role != ColumnRole.READ)
                        .map(name),
                tables.stream().flatMap(table -> table.unreadInItsFile(name)));
    }

    /** A table's columns are named together. What its layout passes over is the layout's to tell. */
    private Stream<String> unreadInItsFile(Function<ColumnUse, String> name) {
        String all = columns.stream()
                .filter(column ->
                        column.role != ColumnRole.READ && (layout == null || column.role != ColumnRole.IGNORED))
                .map(name)
                .collect(joining(", "));
        return all.isEmpty() ? Stream.empty() : Stream.of(all + " in " + file);
    }
}
