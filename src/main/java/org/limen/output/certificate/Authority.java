package org.limen.output.certificate;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;

/**
 * Who issues documents, as an {@code authority.yaml} says. A text that is not given is empty.
 *
 * @param logo the logo as a data URI
 * @param signatory who authorises a document unless someone else is named
 * @param verifyAt where the desk's public pages are reached
 * @param wording a folder with the authority's own phrases
 * @param invented whether it is an example
 */
public record Authority(
        String name,
        String address,
        String logo,
        String numberPrefix,
        String signatory,
        String verifyAt,
        List<Path> fonts,
        @Nullable Path keystore,
        @Nullable Path wording,
        boolean invented) {

    /** No authority is named. */
    public static final Authority NONE = new Authority("", "", "", "", "", "", List.of(), null, null, false);

    /** The path of the public pages on a desk. */
    public static final String PUBLIC_PATH = "/verify";

    private static final int MOST_LOGO_MEBIBYTES = 2;

    /** Reads a file; those that it names lie beside it. */
    public static Authority read(Path file) {
        YamlNode yaml = YamlNode.parse(
                        file.toString(), Source.of(file.toString()).certainText())
                .only(
                        "name",
                        "address",
                        "logo",
                        "numberPrefix",
                        "signatory",
                        "verifyAt",
                        "fonts",
                        "keystore",
                        "wording",
                        "invented");
        Function<YamlNode, Path> beside = node -> node.as(name -> {
            require(Files.exists(file.resolveSibling(name)), "certificate.fileMissing", file.getFileName());
            return file.resolveSibling(name);
        });
        if (yaml.get("name").text().isEmpty()) {
            throw yaml.get("name").problem(message("certificate.authorityWithoutName"));
        }
        return new Authority(
                yaml.get("name").text(),
                String.join("\n", yaml.texts("address")),
                yaml.find("logo")
                        .map(node -> node.locate(() -> image(beside.apply(node))))
                        .orElse(""),
                yaml.as("numberPrefix", Authority::prefix).orElse(""),
                yaml.text("signatory", ""),
                yaml.as("verifyAt", Authority::address).orElse(""),
                yaml.list("fonts").stream().map(beside).toList(),
                yaml.find("keystore").map(beside).orElse(null),
                yaml.find("wording").map(beside).orElse(null),
                yaml.yes("invented"));
    }

    /** Returns this authority with an address for its public pages, unless it has one. */
    public Authority orVerifiedAt(String desk) {
        return new Authority(
                name,
                address,
                logo,
                numberPrefix,
                signatory,
                verifyAt.isEmpty() ? address(desk) : verifyAt,
                fonts,
                keystore,
                wording,
                invented);
    }

    /** Returns the address of a document's public page; without {@code verifyAt}, its path on the desk. */
    public String addressOf(String token) {
        return (verifyAt.isEmpty() ? PUBLIC_PATH : verifyAt) + "/" + token;
    }

    /** Returns the number of the document at some place in its series. */
    public String number(long serial) {
        return series() + String.format(Locale.ROOT, "%06d", serial);
    }

    /** Returns what its documents' numbers start with. */
    public String series() {
        return numberPrefix + (numberPrefix.matches(".*[\\p{L}\\d]") ? "-" : "");
    }

    private static String prefix(String text) {
        require(text.matches("[\\p{L}\\d][-\\p{L}\\d/._ ]{0,29}"), "certificate.badPrefix");
        return text;
    }

    /** An address without a path is the desk's own. */
    private static String address(String text) {
        require(text.matches("https?://[-\\w.:\\[\\]]+(/[-\\w./~]*)?"), "certificate.notAWebAddress");
        String plain = text.replaceFirst("/+$", "");
        return plain.matches("https?://[^/]+") ? plain + PUBLIC_PATH : plain;
    }

    private static String image(Path file) {
        Source source = Source.of(file.toString());
        byte[] bytes = source.bytes(MOST_LOGO_MEBIBYTES, message("certificate.makeItSmaller"));
        String start = new String(source.head(2000), StandardCharsets.ISO_8859_1);
        String type = Map.of("\u0089PNG", "png", "\u00FF\u00D8\u00FF", "jpeg").entrySet().stream()
                .filter(magic -> start.startsWith(magic.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("svg+xml");
        require(
                !type.startsWith("svg") || (start.contains("<svg") && !start.contains("<!ENTITY")),
                "certificate.logoNotAPicture");
        return "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
    }
}
