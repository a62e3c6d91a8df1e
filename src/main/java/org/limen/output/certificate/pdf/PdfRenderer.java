package org.limen.output.certificate.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.TextNode;

/** Sets a document's HTML as the pages of a PDF. Nothing outside that HTML is loaded, and no browser is used. */
public final class PdfRenderer {

    /** The entry of a PDF's information that holds the address of its public page. */
    static final String ADDRESS = "LimenAddress";

    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        XRLog.setLoggingEnabled(false);
    }

    private PdfRenderer() {}

    /**
     * Returns the PDF.
     *
     * @param fonts the authority's own
     * @param address that of the document's public page, or empty
     */
    public static byte[] render(String html, List<Path> fonts, String address) {
        Document page = Jsoup.parse(html);
        page.body().forEachNode(node -> {
            if (node instanceof TextNode text) {
                text.text(text.getWholeText().replaceAll("[\\p{Cf}\\p{Cc}&&\\S]", ""));
            }
        });
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfRendererBuilder builder = new PdfRendererBuilder();
        try (PDDocument document = new PDDocument();
                PdfFonts chosen = new PdfFonts(document, builder, page.body().wholeText() + "0123456789")) {
            page.head()
                    .appendElement("style")
                    .appendChild(new DataNode("html, body, .running { font-family: " + chosen.choose(fonts) + "; }"));
            builder.usePDDocument(document)
                    .withW3cDocument(new W3CDom().fromJsoup(page), null)
                    .withProducer("Limen")
                    .useSVGDrawer(new BatikSVGDrawer())
                    .useUnicodeLineBreaker(new WordAndIdeographBreaker())
                    .useUriResolver((base, uri) -> uri.startsWith("data:") ? uri : null);
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.createPDFWithoutClosing();
                document.getDocumentInformation().setCustomMetadataValue(ADDRESS, address);
                document.getDocumentCatalog().setLanguage(page.select("html").attr("lang"));
                document.save(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The renderer's own breaker knows only spaces, and Chinese has none. */
    private static final class WordAndIdeographBreaker implements FSTextBreaker {
        private final BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);

        @Override
        public int next() {
            return breaks.next();
        }

        @Override
        public void setText(String text) {
            breaks.setText(text);
        }
    }
}
