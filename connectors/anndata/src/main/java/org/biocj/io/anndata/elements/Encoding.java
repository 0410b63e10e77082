package org.biocj.io.anndata.elements;

import java.io.IOException;
import org.biocj.io.anndata.store.NodeOutput;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredNode;

/** The attributes by which AnnData says what an element is. */
final class Encoding {
    static final String TYPE = "encoding-type";
    static final String VERSION = "encoding-version";

    /** The attribute that names a table's index, and the name of an index that has none. */
    static final String INDEX = "_index";

    static final String COLUMN_ORDER = "column-order";
    static final String NA_VALUE = "na-value";

    private Encoding() {}

    /** Empty for most elements from before anndata 0.8. */
    static String of(StoredNode node) {
        return node.word(TYPE);
    }

    static boolean isNone(StoredNode node) {
        return of(node).equals("null") || (node instanceof StoredArray array && array.isNothing());
    }

    /** Marks a node with the name of its encoding, and the version that anndata gives that. */
    static <N extends NodeOutput> N mark(N node, String encoding) throws IOException {
        node.attribute(TYPE, encoding);
        node.attribute(VERSION, encoding.matches("anndata|raw|dict|null|cs._matrix|nullable-.*") ? "0.1.0" : "0.2.0");
        return node;
    }
}
