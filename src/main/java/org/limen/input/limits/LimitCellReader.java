package org.limen.input.limits;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.StatedLimit;
import org.limen.domain.limits.TableTrait;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.ResultCell;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.Field;
import org.limen.input.rows.RowCells;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;

/** Reads the limit in a row of results or of a limits table. */
public final class LimitCellReader {

    private static final Pattern BOUND = Pattern.compile(
            "(?<words>[^\\d<>≤≥]*?)\\s*(?<sign>[<>]=?|[≤≥])?\\s*(?<value>" + NumberParser.PATTERN + ")\\s*(?<unit>.*)");
    private static final Pattern RANGE =
            Pattern.compile("(?<from>\\d+(?:[.,]\\d+)?)\\s*(?:[-–—~～]|\\bto\\b)\\s*(?<to>\\d+"
                    + "(?:[.,]\\d+)?)(?<unit>\\s*[%\\p{L}][^-\\d]*(?:100\\s*\\p{L}+)?|)");
    private static final Pattern WITH_A_DETECTION_LIMIT =
            Pattern.compile("(?<words>[^\\d(<]+?)\\s*(?:\\(?\\s*<?\\s*(?<level>\\d[^()]*)\\)?)?");
    private static final Pattern STAR = Pattern.compile("\\(\\*\\)|\\*");

    private final RowCells cells;
    private final @Nullable UnitWithBasis usual;
    private @Nullable Basis basis;

    private LimitCellReader(RowCells cells, @Nullable UnitWithBasis usual, @Nullable Basis basis) {
        this.cells = cells;
        this.usual = usual;
        this.basis = basis;
    }

    /**
     * Returns what the row says about its limits.
     *
     * @param usual the unit of a limit that has none of its own
     * @param basis the basis that another column gives the limit
     * @param source how a decision cites this row
     */
    public static StatedLimit read(
            RowCells cells, @Nullable UnitWithBasis usual, @Nullable Basis basis, String source) {
        String text = cells.text(Field.LIMIT);
        if (text.length() > ResultCell.LONGEST) {
            cells.problem(Field.LIMIT, message("limits.notALimit", text, "maximum"));
            return StatedLimit.NOTHING;
        }
        boolean worded = !text.isEmpty() && !Character.isDigit(text.charAt(0));
        Limit upper = Limit.Unknown.NOT_SUPPLIED;
        if (worded && CellWords.EXEMPT.match(text)) {
            upper = new Limit.Exempt(source + " says " + Problem.quote(text));
        } else if (worded && CellWords.NO_LIMIT.match(text)) {
            upper = new Limit.None(source + " says " + Problem.quote(text));
        }
        Matcher undetectable = WITH_A_DETECTION_LIMIT.matcher(worded ? ResultCell.tidy(text) : "");
        if (undetectable.matches() && CellWords.UNDETECTABLE.match(undetectable.group("words"))) {
            return new LimitCellReader(cells, usual, basis).undetectable(undetectable.group("level"), source);
        }
        LimitMarks marks = LimitMarks.of(text, cells.conventions().marks());
        String cited = marks.meanings().isEmpty() ? source : source + ", marked " + String.join(", ", marks.meanings());
        LimitCellReader reader = new LimitCellReader(cells, usual, marks.basis() == null ? basis : marks.basis());
        Matcher range = RANGE.matcher(NumberParser.isPlain(text) ? "" : marks.figure());
        boolean isARange = range.matches() && cells.text(Field.LOWER_LIMIT).isEmpty();
        String upperFigure = isARange ? range.group("to") + range.group("unit") : marks.figure();
        Quantity maximum = upper instanceof Limit.Unknown
                ? cells.read(Field.LIMIT, cell -> reader.bound(Field.LIMIT, upperFigure))
                : null;
        Limit.Bounds minimum = isARange && maximum != null
                ? cells.read(
                        Field.LIMIT,
                        cell -> reader.minimum(Field.LIMIT, range.group("from") + range.group("unit"), maximum, cited))
                : cells.read(Field.LOWER_LIMIT, cell -> reader.minimum(Field.LOWER_LIMIT, cell, maximum, cited));
        if (maximum != null) {
            upper = new Limit.Bounds(
                    maximum,
                    null,
                    reader.basis,
                    text.contains("*") || cells.text(Field.MARK).contains("*"),
                    cited);
        }
        return new StatedLimit(upper, minimum);
    }

    private StatedLimit undetectable(@Nullable String level, String source) {
        Quantity detectionLimit = level == null ? null : cells.read(Field.LIMIT, cell -> bound(Field.LIMIT, level));
        Unit unit = usual == null ? Unit.parse("mg/kg") : usual.unit();
        return new StatedLimit(
                new Limit.Bounds(
                        new Quantity(BigDecimal.ZERO, unit),
                        null,
                        basis,
                        false,
                        detectionLimit,
                        source + " says " + Problem.quote(cells.text(Field.LIMIT))),
                null);
    }

    private Limit.@Nullable Bounds minimum(Field field, String cell, @Nullable Quantity maximum, String source) {
        Quantity minimum = CellWords.NO_LIMIT.match(cell) ? null : bound(field, cell);
        if (minimum == null || minimum.value().signum() == 0) {
            return null;
        }
        Limit.Bounds.requireInOrder(minimum, maximum);
        return new Limit.Bounds(null, minimum, basis, false, source);
    }

    private Quantity bound(Field field, String cell) {
        String number = cell;
        String suffix = "";
        if (!NumberParser.isPlain(cell)) {
            Matcher parts = BOUND.matcher(
                    STAR.matcher(ResultCell.tidy(cell)).replaceAll("").strip());
            if (!parts.matches() || !pointsTheRightWay(field, parts)) {
                throw new BadValueException(
                        message("limits.notALimit", cell, field == Field.LIMIT ? "maximum" : "minimum"));
            }
            number = parts.group("value");
            suffix = parts.group("unit");
        }
        Basis named = suffix.isEmpty() ? null : CellWords.basis(suffix);
        UnitWithBasis measure = suffix.isEmpty() || named != null ? otherMeasure(field) : ownMeasure(suffix);
        String ofTheColumn = cells.text(Field.LIMIT_UNIT);
        if (!ofTheColumn.isEmpty()
                && !RowCells.isNothing(ofTheColumn)
                && !UnitWithBasis.parse(ofTheColumn).unit().sameSize(measure.unit())) {
            throw twoUnits(measure, UnitWithBasis.parse(ofTheColumn));
        }
        Basis stated = named != null ? named : measure.basis();
        basis = stated != null ? stated : basis;
        BigDecimal value = cells.number(field, number);
        return new Quantity(
                cells.conventions().has(TableTrait.PADDED_FIGURES) ? Decimals.tidy(value) : value, measure.unit());
    }

    private static boolean pointsTheRightWay(Field field, Matcher parts) {
        String words = parts.group("words");
        String sign = parts.group("sign");
        boolean maximum = field == Field.LIMIT;
        return (words.isEmpty() || (maximum ? CellWords.AT_MOST : CellWords.AT_LEAST).match(words))
                && (sign == null || (sign.startsWith("<") || sign.equals("≤")) == maximum);
    }

    private UnitWithBasis ownMeasure(String suffix) {
        return usual != null && usual.unit().symbol().equals(suffix)
                ? UnitWithBasis.parse(suffix)
                : UnitWithBasis.parseInACell(suffix);
    }

    private UnitWithBasis otherMeasure(Field field) {
        String own =
                cells.text(Field.LIMIT_UNIT).isEmpty() ? cells.columns().unit(field) : cells.text(Field.LIMIT_UNIT);
        if (!own.isEmpty()) {
            UnitWithBasis measure = UnitWithBasis.parse(own);
            boolean ofResults = cells.columns().has(Field.RESULT);
            String header = cells.columns().unit(field);
            UnitWithBasis ofTheRow = ofResults ? null : usual;
            UnitWithBasis rival =
                    cells.text(Field.LIMIT_UNIT).isEmpty() || header.isEmpty() ? ofTheRow : UnitWithBasis.parse(header);
            if (rival != null && !rival.unit().sameSize(measure.unit())) {
                throw twoUnits(measure, rival);
            }
            require(!header.equals("%") || usual == null || usual.unit().isPercent(), "limits.percentBesideOtherUnit");
            return measure;
        }
        if (usual == null) {
            throw new BadValueException(message("limits.noUnit"));
        }
        return usual;
    }

    private static BadValueException twoUnits(UnitWithBasis first, UnitWithBasis second) {
        return new BadValueException(message("limits.twoUnits", first.unit(), second.unit()));
    }
}
