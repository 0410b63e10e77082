package org.biocj.rds.bioc;

import org.biocj.frame.BiocFrame;
import org.biocj.rds.base.ListMapping;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.jspecify.annotations.Nullable;

/** The slots that every class from S4Vectors' Vector down has. */
final class VectorSlots {
    private VectorSlots() {}

    static boolean isS4With(NodeReader in, String... slots) {
        return in.node() instanceof RS4 && in.has(slots);
    }

    /** The class of a node that was just written; empty if it has none. */
    static String className(RNode node) {
        return node.attributes().get("class").orElse(node) instanceof RString names
                        && node instanceof RS4
                        && names.length() > 0
                ? String.valueOf(names.values().getOrNull(0))
                : "";
    }

    static NamedList metadata(NodeReader in) {
        return in.claim("metadata").map(list -> list.value(new ListMapping())).orElse(NamedList.EMPTY);
    }

    static BiocFrame elementMetadata(NodeReader in, int length) {
        return in.claim("elementMetadata")
                .map(frame -> frame.value(BiocFrame.class))
                .orElse(BiocFrame.empty(length));
    }

    /** A frame where a slot must hold a DataFrame, even if it was read from a base data frame. */
    static RNode frame(NodeWriter out, String slot, BiocFrame frame) {
        return out.write("@" + slot, frame, new DFrameMapping());
    }

    /** Adds both slots. A frame without columns stands for NULL, unless it was itself read from a file. */
    static RS4 finish(S4Builder object, NodeWriter out, BiocFrame elementMetadata, NamedList metadata) {
        boolean absent =
                elementMetadata.columnCount() == 0 && elementMetadata.extras().isEmpty();
        return finish(object, out, absent ? null : frame(out, "elementMetadata", elementMetadata), metadata);
    }

    static RS4 finish(S4Builder object, NodeWriter out, @Nullable RNode elementMetadata, NamedList metadata) {
        return object.slot("elementMetadata", elementMetadata)
                .slot("metadata", out.write("@metadata", metadata, new ListMapping()))
                .build();
    }

    /** Adds both slots, empty, for a class whose Java form leaves them to ride along. */
    static RS4 finish(S4Builder object) {
        return object.slot("elementMetadata", null)
                .slot("metadata", NamedList.EMPTY)
                .build();
    }

    /** Ranges and partitionings called their elements integers before Bioconductor 3.7. */
    static void claimOldElementType(NodeReader in) {
        if (in.peek("elementType")
                .filter(type -> type.node().equals(RString.of("integer")))
                .isPresent()) {
            in.claim("elementType");
        }
    }

    static void requireNoMissing(Column column, String noun) {
        for (int row = 0; row < column.length(); row++) {
            if (column.isMissing(row)) {
                throw new IllegalArgumentException(
                        noun + " " + row + " is missing, which R does not allow; drop it first");
            }
        }
    }
}
