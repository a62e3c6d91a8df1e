package org.limen.input.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.limen.input.formats.CellText.Look;

/** What a web page's elements, and its style sheets' classes, raise, strike out or hide. */
final class WebPageStyles {
    private static final int MOST_CLASSES = 65_536;
    private static final Pattern CLASS_RULE = Pattern.compile("\\.([-\\w]++)\\s*+\\{([^{}]*+)}");
    private static final Pattern HIDING =
            Pattern.compile("(?i)display\\s*:\\s*none|visibility\\s*:\\s*(hidden|collapse)");
    private static final Pattern RAISING = Pattern.compile("(?i)vertical-align\\s*:\\s*super");

    private final Map<String, Look> classes = new HashMap<>();

    void addSheet(String css) {
        CLASS_RULE
                .matcher(css)
                .results()
                .takeWhile(rule -> classes.size() < MOST_CLASSES)
                .forEach(rule -> classes.merge(rule.group(1), declared(rule.group(2)), Look::within));
    }

    Look of(Element element) {
        Look look = switch (element.normalName()) {
            case "sup" -> Look.RAISED;
            case "s", "strike", "del" -> Look.STRUCK;
            default -> Look.PLAIN;
        };
        if (element.attributesSize() == 0) {
            return look;
        }
        return element.hasAttr("hidden")
                ? Look.HIDDEN
                : element.classNames().stream()
                        .map(name -> classes.getOrDefault(name, Look.PLAIN))
                        .reduce(declared(element.attr("style")).within(look), Look::within);
    }

    /** Adds an element's runs to a cell's text. */
    CellText addTo(CellText text, Element element, Look look) {
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode piece) {
                text.add(piece.text().replace('\u00A0', ' '), look);
            } else if (child instanceof Element inner) {
                String gap = inner.nameIs("br") || inner.nameIs("p") || inner.nameIs("div") || inner.nameIs("li")
                        ? "\n"
                        : "";
                addTo(text.add(gap, look), inner, of(inner).within(look))
                        .add(inner.childNodeSize() > 0 ? gap : "", look);
            }
        }
        return text;
    }

    private static Look declared(String css) {
        return HIDING.matcher(css).find()
                ? Look.HIDDEN
                : Look.of(RAISING.matcher(css).find(), css.contains("line-through"));
    }
}
