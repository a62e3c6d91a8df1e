package org.limen.input.export;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;

/** Reads a declaration in YAML or JSON. */
public final class DeclarationFile {
    private static final Map<DeclaredField, DeclaredField> ADDRESSES = Map.of(
            DeclaredField.EXPORTER, DeclaredField.EXPORTER_ADDRESS,
            DeclaredField.CONSIGNEE, DeclaredField.CONSIGNEE_ADDRESS,
            DeclaredField.PRODUCER, DeclaredField.PRODUCER_ADDRESS);

    private DeclarationFile() {}

    /** Reads a file, or refuses it with all that is wrong. */
    public static Declaration read(Source file) {
        YamlNode root = YamlNode.parse(file.name(), file.certainText()).only(DeclaredField.names());
        Map<DeclaredField, YamlNode> written = new EnumMap<>(DeclaredField.class);
        for (DeclaredField field : DeclaredField.values()) {
            root.find(field.toString()).ifPresent(node -> {
                DeclaredField address = ADDRESSES.get(field);
                if (address != null && node.isMap()) {
                    written.put(field, node.only("name", "address").get("name"));
                    node.find("address").ifPresent(lines -> written.put(address, lines));
                } else {
                    written.put(field, node);
                }
            });
        }
        return Declaration.of(
                field -> Stream.ofNullable(written.get(field))
                        .flatMap(node -> node.list().stream())
                        .map(YamlNode::text)
                        .collect(joining(", ")),
                (field, reason) -> written.getOrDefault(field, root)
                        .problem(reason)
                        .problems()
                        .get(0));
    }
}
