package org.limen.register.consignment;

import org.limen.decision.Consignment;

/** The names that tell a lot or a sample from all others in its run. Records are stored under them. */
public final class SubjectKeys {
    /** What the key of a declared consignment starts with. */
    public static final String DECLARED = "consignment:";

    private SubjectKeys() {}

    /** Returns the key of a lot or a lone sample. */
    public static String of(Consignment consignment) {
        return of(consignment.lot() == null ? "" : consignment.name(), consignment.name());
    }

    /** Returns the key of the consignment that a sample belongs to, given its lot or an empty text. */
    public static String of(String lot, String sample) {
        return lot.isEmpty() ? "sample:" + sample : "lot:" + lot;
    }

    /** Returns the key of one sample of a lot. */
    public static String ofAPart(String lot, String sample) {
        return "sample:" + lot + "/" + sample;
    }

    /** Returns the key of a declared consignment. */
    public static String ofADeclaration(String reference) {
        return DECLARED + reference;
    }

    /** Tells whether a key is a declared consignment's. */
    public static boolean isDeclared(String key) {
        return key.startsWith(DECLARED);
    }

    /** Tells whether a key is a lot's. */
    public static boolean isOfALot(String key) {
        return key.startsWith("lot:");
    }

    /** Returns the name in a key. */
    public static String nameIn(String key) {
        return key.substring(key.indexOf(':') + 1);
    }
}
