package org.biocj.conformance.badfiles;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.Project;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;

/** Edits literal trees. Unlike damage to bytes, this leaves a file that parses, and so always reaches the mappings. */
final class Trees {
    private static final Path FOLDER = Project.ROOT.resolve("rds-bridge/src/test/resources");

    /** A larger fixture holds more than the fuzz target allows. */
    private static final int LARGEST = 20_000;

    private Trees() {}

    /** The fixtures of the mappings, but for those that are bad already or too large. */
    static List<Path> fixtures() {
        return Corpus.filesUnder(FOLDER).stream()
                .filter(file -> !file.startsWith(FOLDER.resolve("literal"))
                        && file.toString().endsWith(".rds"))
                .filter(file -> !file.getFileName().toString().startsWith("bad-"))
                .filter(file -> file.toFile().length() < LARGEST)
                .toList();
    }

    static RNode fixture(String name) throws IOException {
        return Rds.parse(FOLDER.resolve("typed/" + name + ".rds")).root();
    }

    static byte[] bytes(RNode root) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Rds.unparse(RFile.of(root), out, RdsOptions.defaults().withCompression(Compression.NONE));
        return out.toByteArray();
    }

    /** R's compact form of {@code 1:length}. */
    static RNode sequence(int length) {
        RNode info = RPairList.of(
                Stream.of(RSymbol.of("compact_intseq"), RSymbol.of("base"), RInteger.of(13))
                        .map(part -> RPairList.Cell.of("", part))
                        .toList(),
                RNull.INSTANCE);
        return RAltrep.of(
                info, RDouble.of(length, 1, 1), Attributes.EMPTY, RInteger.of().flags());
    }

    /** The tree with each element and attribute passed through a function, from the leaves up. */
    static RNode rewrite(RNode node, UnaryOperator<RNode> change) {
        Attributes attributes = node.attributes();
        for (Map.Entry<String, RNode> attribute : node.attributes().asMap().entrySet()) {
            RNode value = rewrite(attribute.getValue(), change);
            attributes = value instanceof RNull
                    ? attributes.without(attribute.getKey())
                    : attributes.with(attribute.getKey(), value);
        }
        RNode bare = node instanceof RList list
                ? RList.of(list.values().stream()
                        .map(element -> rewrite(element, change))
                        .toList())
                : node;
        return change.apply(withAttributes(bare, attributes));
    }

    static RNode withAttributes(RNode node, Attributes attributes) {
        return node instanceof RVector vector
                ? vector.withAttributes(attributes)
                : node instanceof RS4 object ? object.withAttributes(attributes) : node;
    }

    /** The tree with another value in every attribute of this name. */
    static RNode withSlot(RNode root, String name, RNode value) {
        return rewrite(
                root,
                node -> node.attributes().get(name).isPresent()
                        ? withAttributes(node, node.attributes().with(name, value))
                        : node);
    }
}
