package org.limen.output.certificate;

import java.util.List;
import java.util.stream.Stream;
import org.limen.register.consignment.Issuance;

/** What every document has: who issues it, its number and day, and its languages. */
public record Letterhead(Authority authority, Issuance issuance, DocumentWording words) {

    /** Returns what is written across each page; nothing for a real, recorded document. */
    public List<String> marks() {
        return Stream.concat(
                        issuance.example() ? words.say("mark.example").stream() : Stream.empty(),
                        issuance.recorded() ? Stream.empty() : words.say("mark.unrecorded").stream())
                .toList();
    }

    /** Returns its public address as a QR code, in a data URI. */
    public String qrCode() {
        return QrCode.of(issuance.address());
    }
}
