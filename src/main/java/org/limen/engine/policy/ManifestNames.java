package org.limen.engine.policy;

import static org.limen.problem.Message.message;

import java.util.List;
import org.limen.domain.text.Names;
import org.limen.input.files.YamlNode;
import org.limen.problem.Message;

/** Reads the names in a parameter's condition, and refuses the slips of YAML that would keep it from ever holding. */
final class ManifestNames {
    private static final Message LIST = message("pack.writeAsList");

    private ManifestNames() {}

    /** Returns one text or several. */
    static List<String> texts(YamlNode node) {
        for (YamlNode item : node.list()) {
            if (item.text().matches("(?s)[“”„‘«].*|.*[“”»]")) {
                throw item.problem(message("pack.curlyQuotes"));
            }
        }
        return node.list().isEmpty() && !node.isList()
                ? List.of("")
                : node.list().stream().map(YamlNode::text).toList();
    }

    /** Returns the folded names of analytes. */
    static List<String> analytes(YamlNode node) {
        List<String> names = node.list().isEmpty() ? List.of() : texts(node);
        if (names.isEmpty()) {
            throw node.problem(message("pack.noAnalytes"));
        }
        for (String name : names) {
            boolean holdsSeveral =
                    !node.isList() && name.replaceAll("\\(.*\\)", "").matches(".*(\\p{L}{2}, ?\\p{L}{2}|, |;).*");
            boolean wasSplit = name.matches("\\d{1,2}|") || count(name, '(') != count(name, ')');
            if (holdsSeveral || wasSplit) {
                throw node.problem(
                        holdsSeveral
                                ? message("pack.readAsOneName", name, LIST)
                                : message("pack.pieceOfAName", name, LIST));
            }
        }
        return names.stream().map(Names::fold).toList();
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }
}
