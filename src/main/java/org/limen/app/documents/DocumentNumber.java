package org.limen.app.documents;

import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.limen.output.certificate.Authority;
import org.limen.register.DocumentEntry;
import org.limen.register.Register;
import org.limen.register.consignment.Issuance;

/** The next place in an authority's series, with the unguessable end of a public address. */
record DocumentNumber(Authority authority, long serial, String token) {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 16;

    /** Takes the next one, within the caller's transaction. */
    static DocumentNumber next(Register register, Authority authority) {
        byte[] secret = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(secret);
        return new DocumentNumber(
                authority,
                register.documents().nextSerial(authority.series()),
                HexFormat.of().formatHex(secret));
    }

    String number() {
        return authority.number(serial);
    }

    String address() {
        return authority.addressOf(token);
    }

    DocumentEntry entry(long replaces, Issuance issuance, @Nullable Long checklist) {
        return new DocumentEntry(authority.series(), serial, token, replaces, issuance, checklist);
    }
}
