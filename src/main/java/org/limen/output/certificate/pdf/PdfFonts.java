package org.limen.output.certificate.pdf;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.limen.input.files.Resources;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;

/**
 * Finds a font for each character of a document: the two that Limen brings, then the authority's, then the system's.
 */
final class PdfFonts implements Closeable {

    private static final String SHIPPED = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";
    private static final int REGULAR = 400;
    private static final int BOLD = 700;
    private static final int DEEPEST_FOLDER = 4;

    private final PDDocument document;
    private final PdfRendererBuilder builder;
    private final Set<Integer> missing;
    private final List<String> families = new ArrayList<>();
    private final List<Closeable> open = new ArrayList<>();

    PdfFonts(PDDocument document, PdfRendererBuilder builder, String text) {
        this.document = document;
        this.builder = builder;
        this.missing = text.codePoints()
                .filter(c -> !Character.isWhitespace(c))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Gives the renderer the fonts that the text needs, and returns their families for a style sheet. */
    String choose(List<Path> own) throws IOException {
        use(shipped(".ttf"));
        embed(shipped("-Bold.ttf"), families.get(0), BOLD);
        for (Path file : own) {
            require(tryFile(file), "certificate.notATrueTypeFont", file);
        }
        Iterator<Path> installed = (missing.isEmpty() ? List.<Path>of() : installed()).iterator();
        while (!missing.isEmpty() && installed.hasNext()) {
            tryFile(installed.next());
        }
        if (!missing.isEmpty()) {
            throw new BadValueException(message(
                    "certificate.noFontHas",
                    missing.stream()
                            .limit(5)
                            .map(c -> "%s (U+%04X)".formatted(Problem.quote(Character.toString(c)), c))
                            .collect(joining(", "))));
        }
        return String.join(", ", families);
    }

    @Override
    public void close() throws IOException {
        for (Closeable font : open) {
            font.close();
        }
    }

    private TrueTypeFont shipped(String ending) throws IOException {
        return kept(
                new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(PdfFonts.class, SHIPPED + ending))));
    }

    /** Tells whether a file has a font that a PDF can hold. */
    private boolean tryFile(Path file) {
        try {
            List<TrueTypeFont> fonts = new ArrayList<>();
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".ttc")) {
                kept(new TrueTypeCollection(file.toFile())).processAllFonts(fonts::add);
            } else {
                fonts.add(kept(new TTFParser().parse(new RandomAccessReadBufferedFile(file.toFile()))));
            }
            fonts.removeIf(font -> !font.getTableMap().containsKey(GlyphTable.TAG));
            for (TrueTypeFont font : fonts) {
                use(font);
            }
            return !fonts.isEmpty();
        } catch (IOException | IllegalArgumentException notUsable) {
            return false;
        }
    }

    private void use(TrueTypeFont font) throws IOException {
        CmapLookup glyphs = font.getUnicodeCmapLookup();
        if (missing.stream().anyMatch(c -> glyphs.getGlyphId(c) != 0)) {
            String family = "font" + families.size();
            embed(font, family, REGULAR);
            families.add(family);
            missing.removeIf(c -> glyphs.getGlyphId(c) != 0);
        }
    }

    /** Ligatures would keep the text from being extracted as it was written. */
    private void embed(TrueTypeFont font, String family, int weight) throws IOException {
        font.setEnableGsub(false);
        builder.useFont(
                new PDFontSupplier(PDType0Font.load(document, font, true)),
                family,
                weight,
                BaseRendererBuilder.FontStyle.NORMAL,
                true);
    }

    private <T extends Closeable> T kept(T font) {
        open.add(font);
        return font;
    }

    /** Plain styles come first. */
    private static List<Path> installed() throws IOException {
        String home = System.getProperty("user.home");
        List<Path> files = new ArrayList<>();
        for (String folder : List.of(
                "/usr/share/fonts",
                "/usr/local/share/fonts",
                home + "/.fonts",
                home + "/.local/share/fonts",
                "/Library/Fonts",
                "/System/Library/Fonts",
                System.getenv("WINDIR") + "/Fonts")) {
            if (Files.isDirectory(Path.of(folder))) {
                try (Stream<Path> all = Files.walk(Path.of(folder), DEEPEST_FOLDER)) {
                    all.filter(file -> file.toString().matches("(?i).*\\.tt[fc]"))
                            .forEach(files::add);
                }
            }
        }
        files.sort(Comparator.comparing((Path file) ->
                        file.getFileName().toString().matches("(?i).*(bold|italic|oblique|light|mono).*"))
                .thenComparing(Path::toString));
        return files;
    }
}
