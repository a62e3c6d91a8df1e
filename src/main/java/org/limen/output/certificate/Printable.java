package org.limen.output.certificate;

import java.util.List;

/** A document. Its page and its PDF are both made from it. */
public sealed interface Printable permits Certificate, ExportCertificate {

    /** Returns who issues it, and when. */
    Letterhead letterhead();

    /** Returns its title in each of its languages. */
    List<String> title();

    /** Returns the name of what it is about. */
    String name();

    /** Returns its results. */
    FindingLines lines();
}
