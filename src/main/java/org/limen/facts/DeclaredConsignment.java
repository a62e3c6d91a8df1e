package org.limen.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.export.ValidityPeriod;
import org.limen.domain.text.Names;

/**
 * The goods for which an export certificate is wanted. It is the subject of a checklist's findings. Its date is today,
 * and its columns are the fields of its declaration.
 */
public final class DeclaredConsignment extends Subject {
    private final Declaration declaration;

    /** Internal. */
    public DeclaredConsignment(Context context, Declaration declaration) {
        super(context);
        this.declaration = declaration;
    }

    /** Returns the code in ISO 3166 of the country that it comes from. */
    @Override
    public String getOrigin() {
        return declaration.origin().code();
    }

    /** Returns the code of the country that it goes to. */
    public String getDestination() {
        return declaration.destination().code();
    }

    /** Returns its quantity, in its own unit. */
    public BigDecimal getAmount() {
        return declaration.quantity().amount();
    }

    /** Returns the quantity of its lot, in the same unit. */
    public BigDecimal getLotAmount() {
        return declaration.lotQuantity().inTheUnitOf(declaration.quantity()).orElseThrow();
    }

    /** Returns that unit. */
    public String getAmountUnit() {
        return declaration.quantity().unit();
    }

    /** Returns a field of its declaration as it was written, or empty. */
    public String declared(String field) {
        return declaration.get(Names.constant(DeclaredField.class, field));
    }

    /** Returns the last day of a period such as {@code 4 months} that starts today. */
    public LocalDate lastDay(String period) {
        return ValidityPeriod.parse(period).lastDayFrom(getDate());
    }
}
