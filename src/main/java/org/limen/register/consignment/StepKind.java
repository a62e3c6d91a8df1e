package org.limen.register.consignment;

import java.util.Optional;
import java.util.stream.Stream;
import org.limen.domain.text.Names;

/** What someone can add to a consignment's story besides results. A record's kind is one of these names. */
public enum StepKind {
    CERTIFICATE,
    NOTICE,
    WITHDRAWAL,
    COMMENT,
    ATTACHMENT,
    /** An officer would clear what the rules did not. */
    PROPOSAL,
    /** A second person agrees to a clearance. */
    APPROVAL,
    /** An officer decides that it is not cleared. */
    REFUSAL,
    /** Goods are declared, or their declaration is amended. The remaining kinds are of declared consignments too. */
    DECLARATION,
    /** A laboratory's report is attached, perhaps in place of another. */
    REPORT,
    /** A report is taken off. */
    REMOVAL,
    /** An officer confirms how the reports were read. */
    CONFIRMATION,
    /** The checklist, as it came out after a step. */
    CHECKLIST,
    EXPORT_CERTIFICATE;

    /** Returns the kind of step that a record of this kind is, if it is one. */
    public static Optional<StepKind> ofRecord(String kind) {
        return Stream.of(values()).filter(step -> step.toString().equals(kind)).findFirst();
    }

    /** Tells whether it is a certificate or a notice. */
    public boolean isDocument() {
        return this == CERTIFICATE || this == NOTICE || this == EXPORT_CERTIFICATE;
    }

    /** Tells whether it is an officer's word on the clearance. */
    public boolean isDecision() {
        return this == PROPOSAL || this == APPROVAL || this == REFUSAL;
    }

    /** Tells whether it changes where the consignment stands. */
    public boolean moves() {
        return this != COMMENT && this != ATTACHMENT;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
