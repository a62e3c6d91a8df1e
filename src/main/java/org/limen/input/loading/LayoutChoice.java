package org.limen.input.loading;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.domain.text.Memo;
import org.limen.input.columns.TableKind;
import org.limen.input.files.Resources;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.formats.TableFormats;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.HeaderSearch;
import org.limen.input.header.KnownNames;
import org.limen.input.header.TableContext;
import org.limen.input.layout.Layout;
import org.limen.input.layout.ReadOptions;
import org.limen.input.layout.TableOptions;
import org.limen.input.results.shape.Shapes;
import org.limen.input.rows.MappedTable;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Opens one file by the layout that fits it: the user's, else one that Limen ships and that knows its headers. */
final class LayoutChoice {
    private static final Supplier<List<Layout>> SHIPPED = Memo.once(() -> Resources.text(
                    LayoutChoice.class, "layouts/index.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(name -> Layout.read(name, YamlNode.parse(name, Resources.text(LayoutChoice.class, "layouts/" + name))))
            .toList());

    private final Source source;
    private final ReadOptions options;
    private final List<Layout> own;
    private final Map<List<Object>, List<TableFormats.Candidate>> forms = new HashMap<>();
    private final IdentityHashMap<Table, List<Row>> openings = new IdentityHashMap<>();

    LayoutChoice(Source source, ReadOptions options, List<Layout> own) {
        this.source = source;
        this.options = options;
        this.own = own;
    }

    /** Returns the text of a shipped layout, if one has this name. */
    static Optional<String> shippedText(String name) {
        return SHIPPED.get().stream()
                .filter(layout -> layout.file().equals(name))
                .findFirst()
                .map(layout -> Resources.text(LayoutChoice.class, "layouts/" + name));
    }

    /** Tries some layouts in turn. Where there are some and none fits, the file is refused with all their reasons. */
    static <T> T firstThatFits(List<Layout> candidates, Function<Layout, T> opener) {
        if (candidates.isEmpty()) {
            return opener.apply(Layout.NONE);
        }
        Set<Problem> reasons = new LinkedHashSet<>();
        for (Layout layout : candidates) {
            try {
                return opener.apply(layout);
            } catch (ProblemException e) {
                reasons.addAll(e.problems());
            }
        }
        throw new ProblemException(List.copyOf(reasons));
    }

    <T> T open(TableKind kind, String sheet, KnownNames known, BiFunction<HeadedTable, TableContext, T> opener) {
        List<Layout> candidates = new ArrayList<>(recognised(kind, own).stream().toList());
        if (candidates.isEmpty()) {
            own.stream()
                    .filter(layout -> layout.table().equals(kind.name())
                            && layout.rules().recognise().isEmpty())
                    .forEach(candidates::add);
            if (!kind.isResults()) {
                recognised(kind, SHIPPED.get()).ifPresent(candidates::add);
            }
        }
        return firstThatFits(candidates, layout -> {
            TableOptions tableOptions = new TableOptions(kind, layout, options);
            TableContext context = new TableContext(source.name(), tableOptions, known);
            return opener.apply(
                    new HeaderSearch(context).find(sheet.isEmpty() ? layout.sheet() : sheet, forms(tableOptions)),
                    context);
        });
    }

    /** Opens a table that needs no layout, quickly: only the delimiter that gives its top the most cells is tried. */
    MappedTable openAsItIs(TableKind kind) {
        TableContext context =
                new TableContext(source.name(), new TableOptions(kind, Layout.NONE, options), KnownNames.NONE);
        TableFormats.Candidate widest = Collections.max(
                forms(context.options()),
                Comparator.comparingInt(form ->
                        form.table().head(2).stream().mapToInt(Row::filled).sum()));
        return MappedTable.checked(new HeaderSearch(context).find("", List.of(widest)), Shapes.LONG, context);
    }

    Source source() {
        return source;
    }

    /** Tells whether a layout knows the file as a table of some kind. */
    boolean isRecognisedAs(TableKind kind) {
        return recognised(kind, own).or(() -> recognised(kind, SHIPPED.get())).isPresent();
    }

    private Optional<Layout> recognised(TableKind kind, List<Layout> layouts) {
        return layouts.stream()
                .filter(layout -> layout.table().equals(kind.name())
                        && !layout.rules().recognise().isEmpty())
                .filter(layout -> hasItsHeaders(new TableOptions(kind, layout, options)))
                .findFirst();
    }

    /** A file that cannot be read in a layout's way is not that layout's. */
    private boolean hasItsHeaders(TableOptions tableOptions) {
        try {
            return forms(tableOptions).stream()
                    .flatMap(form -> opening(form).stream())
                    .anyMatch(tableOptions.layout().rules()::recognises);
        } catch (ProblemException e) {
            return false;
        }
    }

    /** A fault further down is reported when the rows are read. */
    private List<Row> opening(TableFormats.Candidate form) {
        return openings.computeIfAbsent(form.table(), table -> {
            List<Row> rows = new ArrayList<>();
            try {
                table.read(row -> rows.add(row) && row.line() > 0 && rows.size() < HeadedTable.OPENING_ROWS);
            } catch (ProblemException e) {
                return rows;
            }
            return rows;
        });
    }

    /** A large file is slow to open, so each way of reading it is made once. */
    private List<TableFormats.Candidate> forms(TableOptions tableOptions) {
        Charset charset = tableOptions.charset(source);
        List<TableFormats.Candidate> usual = forms.computeIfAbsent(
                List.of(String.valueOf(charset)), absent -> TableFormats.open(source, charset, ""));
        String record = tableOptions.layout().rules().record();
        return record.isEmpty() || usual.get(0).format() != TableFormats.FileForm.XML
                ? usual
                : forms.computeIfAbsent(
                        List.of(String.valueOf(charset), record), absent -> TableFormats.open(source, charset, record));
    }
}
