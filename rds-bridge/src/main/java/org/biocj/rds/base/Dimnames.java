package org.biocj.rds.base;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Sizes;

/** The list of names along each dimension, as arrays and Matrix's classes hold it. */
public final class Dimnames {
    /** That there was a list, and its own attributes: the names of the dimensions. */
    private record Labels(Attributes attributes) {}

    private Dimnames() {}

    /** Claims the list, and gives the names along each of this many dimensions. */
    public static List<Names> claim(NodeReader in, String attribute, int count) {
        NodeReader list = in.claim(attribute).orElse(null);
        if (list == null) {
            return Collections.nCopies(count, Names.NONE);
        }
        Sizes.require(attribute, "the list", list.value(RList.class).length(), "element", count);
        in.remember(new Labels(list.node().attributes()));
        return IntStream.range(0, count)
                .mapToObj(d -> Vectors.names(Vectors.element(list, d)))
                .toList();
    }

    /** Whether an array needs the list: it has names, or it had the list when it was read. */
    public static boolean isNeeded(List<Names> names, NodeWriter out) {
        return names.stream().anyMatch(Names::isPresent)
                || out.recall(Labels.class).isPresent();
    }

    /** The list. R has NULL for the names of an empty dimension. */
    public static RNode write(List<Names> names, NodeWriter out) {
        return RList.of(names.stream()
                        .map(each -> Vectors.orNull(each.length() == 0 ? Names.NONE : each, out))
                        .toList())
                .withAttributes(out.recall(Labels.class).map(Labels::attributes).orElse(Attributes.EMPTY));
    }
}
