package org.limen.facts;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.limen.domain.export.Country;
import org.limen.domain.export.ValidityPeriod;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.problem.BadValueException;

/** Something to be decided. For several rows together, a field or column on which they disagree is empty. */
public abstract sealed class Subject permits Result, Sample, LotItem, LotAnalyte, Lot, Doubt, DeclaredConsignment {

    private static final Pattern UNSETTLED = Pattern.compile("[1-9]\\d{0,2},\\d{3}( .*)?");

    private final Context context;

    Subject(Context context) {
        this.context = context;
    }

    /** Internal. */
    public Context context() {
        return context;
    }

    /** Returns the sample's name. */
    public String getSample() {
        return Objects.toString(context.sample(), "");
    }

    /** Returns the lot's name, or empty. */
    public String getLot() {
        return Objects.toString(context.lot(), "");
    }

    /** Returns the analyte's main name in lower case and without accents. A rule may use any of its names. */
    public String getAnalyte() {
        return context.analyte() == null ? "" : context.analyte().mainName();
    }

    /** Returns the analyte with all its names, for {@link NameTests}. Internal. */
    public Object getNamedAnalyte() {
        return context.named("analyte");
    }

    /** Returns the text that is the same for all of the analyte's names. Internal. */
    public String getAnalyteId() {
        return context.analyte() == null ? "" : context.analyte().id();
    }

    /**
     * Returns the commodity's main name in lower case and without accents, or empty. A rule may use any of its names.
     */
    public String getCommodity() {
        return context.commodity() == null ? "" : context.commodity().mainName();
    }

    /** Returns the commodity with all its names, for {@link NameTests}. Internal. */
    public Object getNamedCommodity() {
        return context.named("commodity");
    }

    /** Returns the text that is the same for all of the commodity's names. Internal. */
    public String getCommodityId() {
        return context.commodity() == null ? "" : context.commodity().id();
    }

    /**
     * Returns the commodity's codes in the EU's and Codex's classifications, separated by commas, as far as they are
     * known.
     */
    public String getCommodityCodes() {
        return context.commodity() == null ? "" : context.commodity().identity().codes();
    }

    /** Returns the sample's date, else the date of the run. */
    public LocalDate getDate() {
        return context.date();
    }

    /** Tells whether the rows give the date of their report, or of their sample. */
    public boolean isDated() {
        return context.reported() != null;
    }

    /** Returns the day as of which the run decides. */
    public LocalDate getDecisionDate() {
        return context.run().decisionDate();
    }

    /**
     * Returns the days from its report to the decision. That is 0 if it is not dated, and negative for a later date.
     */
    public BigDecimal getAgeInDays() {
        return BigDecimal.valueOf(ChronoUnit.DAYS.between(
                Objects.requireNonNullElse(context.reported(), getDecisionDate()), getDecisionDate()));
    }

    /** Tells whether it is dated, not after the decision, and less than a period such as {@code 6 months} before it. */
    public boolean youngerThan(String period) {
        LocalDate reported = context.reported();
        return reported != null
                && !reported.isAfter(getDecisionDate())
                && ValidityPeriod.parse(period).lastDayFrom(reported).isAfter(getDecisionDate());
    }

    /** Tells whether the commodity is a food, a kind of it or a member of a group, by any of their names. */
    public boolean isA(String foodOrGroup) {
        Food food = context.commodity();
        return food != null
                && (food.isCalled(Names.fold(foodOrGroup)) || context.run().liesIn(food, foodOrGroup));
    }

    /** Returns the country of origin, as {@link #country} does. */
    public String getOrigin() {
        return country("origin");
    }

    /** Returns the country in a column as its code of ISO 3166, or else the text. A rule may use any of its names. */
    public String country(String column) {
        return Optional.of(context.column(column))
                .filter(cell -> !Names.isBlank(cell))
                .flatMap(Country::find)
                .map(Country::code)
                .orElseGet(() -> column(column));
    }

    /** Tells whether one of the pack's look-up tables has a row for this subject. */
    public boolean listedIn(String table) {
        return context.run().lookUp(table, context).isPresent();
    }

    /** Returns the text that a look-up table has in a column for this subject, or empty. */
    public String lookUp(String table, String column) {
        return context.run()
                .lookUp(table, context)
                .map(row -> row.getOrDefault(Names.key(column), ""))
                .orElse("");
    }

    /** Returns the number that a look-up table has in a column for this subject, which must be there. */
    public BigDecimal lookUpNumber(String table, String column) {
        String cell = lookUp(table, column);
        require(!cell.isEmpty(), "facts.notInTable", table, column);
        return numberIn(cell, column);
    }

    /** Returns the text in one of the user's own columns, in lower case and without accents, or empty. */
    public String column(String name) {
        return Names.fold(context.column(name));
    }

    /** Tells whether one of the user's own columns is filled. */
    public boolean has(String name) {
        return !column(name).isEmpty();
    }

    /** Tells whether one of the user's own columns says yes. Empty means no, and any other word is an error. */
    public boolean yes(String name) {
        require(!(this instanceof Sample) || !context.disputed().contains(Names.key(name)), "facts.rowsDisagree", name);
        return has(name) && Names.yes(column(name));
    }

    /** Tells whether a column has more than a dash or "n/a" in it. */
    public boolean hasNumber(String name) {
        return !Names.isBlank(context.column(name));
    }

    /** Returns the number in a column, which may have a decimal comma. */
    public BigDecimal numberColumn(String name) {
        return numberIn(context.column(name), name);
    }

    BigDecimal numberIn(String cell, String column) {
        if (UNSETTLED.matcher(cell).matches()) {
            throw new BadValueException(message("facts.ambiguousNumber", cell, column));
        }
        return inOwnUnit(cell.replace(',', '.'));
    }

    /** Returns the pack's parameter as it stands for this subject's date, analyte and columns. */
    public String parameter(String name) {
        return context.run().parameter(name, context);
    }

    /** Returns the pack's parameter as a number; 50% is 0.5. */
    public BigDecimal numberParameter(String name) {
        return inOwnUnit(parameter(name));
    }

    /** Reads a cell; only a result has a unit into which one such as {@code 110 µg/kg} can be brought. */
    BigDecimal inOwnUnit(String text) {
        return number(text);
    }

    private static BigDecimal number(String text) {
        return text.endsWith("%") ? Percent.parse(text).fraction() : Decimals.parse(text);
    }
}
