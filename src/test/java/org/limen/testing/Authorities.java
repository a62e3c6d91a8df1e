package org.limen.testing;

import java.nio.file.Path;
import org.limen.app.cli.Cli;
import org.limen.output.certificate.pdf.PdfSeal;

/** Invented authorities for tests. */
public final class Authorities {
    private Authorities() {}

    /** Writes an authority.yaml with a fresh key for its seal, and makes the key's password known. */
    public static Path sealing(Path folder) {
        Tools.run(
                Path.of(System.getProperty("java.home"), "bin", "keytool"),
                "-genkeypair",
                "-keyalg",
                "RSA",
                "-alias",
                "seal",
                "-dname",
                "CN=Test seal",
                "-keystore",
                folder.resolve("seal.p12"),
                "-storepass",
                "invented",
                "-startdate",
                "2026/01/01",
                "-validity",
                36_500);
        System.setProperty(PdfSeal.PASSWORD, "invented");
        return Cli.write(
                folder, "authority.yaml", "{name: Westland Food Authority, numberPrefix: WL, keystore: seal.p12}");
    }
}
