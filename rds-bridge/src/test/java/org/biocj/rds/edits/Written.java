package org.biocj.rds.edits;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.StringList;

/** A value as it arrives in a file, and the warnings on the way. */
record Written(RNode node, List<String> warnings) {
    static Written of(Object value) {
        List<String> warnings = new ArrayList<>();
        RdsOptions options = RdsOptions.defaults().withWarnings(warnings::add);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            Rds.write(value, bytes, options);
            return new Written(
                    Rds.parse(new ByteArrayInputStream(bytes.toByteArray()), options)
                            .root(),
                    warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One object of a list that make-edit-fixtures.R recorded. */
    static <T> T fixture(String file, String name, Class<T> type, RdsOptions options) {
        try {
            return Rds.read(Path.of("src/test/resources/edits", file + ".rds"), type, options.withPart(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T fixture(String file, String name, Class<T> type) {
        return fixture(file, name, type, RdsOptions.defaults());
    }

    /** The same object, exactly as R wrote it. */
    static RNode recorded(String file, String name) {
        try {
            RNode list = Rds.parse(Path.of("src/test/resources/edits", file + ".rds"))
                    .root();
            RNode names = list.attributes().get("names").orElseThrow();
            int position = Rds.select(names, StringList.class, RdsOptions.defaults())
                    .asList()
                    .indexOf(name);
            return ((RList) list).values().get(position);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> classes() {
        return Nodes.classes(node);
    }

    RNode slot(String name) {
        return node.attributes().get(name).orElseThrow();
    }

    /** What a node says, to ten digits, without compact forms, the order of attributes, or the places of sequences in their pool. */
    static Object outline(RNode given) {
        RNode node = given instanceof RAltrep altrep ? altrep.expand().orElseThrow() : given;
        Map<String, Object> parts = new TreeMap<>();
        node.attributes().without(".Environment").asMap().forEach((name, value) -> parts.put(name, outline(value)));
        if (node instanceof RS4 && parts.containsKey("pool") && parts.containsKey("elementType")) {
            parts.remove("pool");
            parts.put("ranges", Rds.select(node, StringList.class, RdsOptions.defaults()));
        } else if (node instanceof REnvironment scope) {
            scope.bindings().forEach((name, value) -> parts.put(name, outline(value)));
            parts.put("", scope.isLocked());
        } else if (node instanceof RDouble numbers) {
            parts.put(
                    "",
                    numbers.values().asList().stream()
                            .map(each -> String.format(Locale.ROOT, "%.9e", each))
                            .toList());
        } else if (node instanceof RList list) {
            parts.put("", list.values().stream().map(Written::outline).toList());
        } else {
            parts.put("", node instanceof RVector vector ? vector.withAttributes(Attributes.EMPTY) : node.toString());
        }
        return parts;
    }
}
