package org.limen.engine.policy;

import java.util.List;
import org.limen.domain.text.Names;
import org.limen.input.files.YamlNode;
import org.limen.problem.Problem;

/** Reads the names in a parameter's condition, and refuses the slips of YAML that would keep it from ever holding. */
final class ManifestNames {
    private static final String LIST =
            "write the analytes as in [Captan, \"2,4-D\"], with quotes around a name that has a comma";

    private ManifestNames() {}

    /** Returns one text or several. */
    static List<String> texts(YamlNode node) {
        for (YamlNode item : node.list()) {
            if (item.text().matches("(?s)[“”„‘«].*|.*[“”»]")) {
                throw item.problem("this has a word processor's quotes, which would count as letters; type straight"
                        + " quotes, or none");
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
            throw node.problem("no analytes are named, so the value would hold for all; name some, or remove the key");
        }
        for (String name : names) {
            boolean holdsSeveral =
                    !node.isList() && name.replaceAll("\\(.*\\)", "").matches(".*(\\p{L}{2}, ?\\p{L}{2}|, |;).*");
            boolean wasSplit = name.matches("\\d{1,2}|") || count(name, '(') != count(name, ')');
            if (holdsSeveral || wasSplit) {
                throw node.problem(Problem.quote(name)
                        + (holdsSeveral ? " is read as one name; " : " is only a piece of a name; ")
                        + LIST);
            }
        }
        return names.stream().map(Names::fold).toList();
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }
}
