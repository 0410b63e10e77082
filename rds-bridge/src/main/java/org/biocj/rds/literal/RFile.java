package org.biocj.rds.literal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.utils.NotABean;

/** The whole of an .rds or .RData file. Only a file that was parsed is written back byte for byte. */
public interface RFile extends NotABean {
    /** What a file holds. */
    enum Kind {
        /** One object, as {@code saveRDS} writes. */
        OBJECT,
        /** Named objects, as {@code save} writes. */
        WORKSPACE
    }

    /**
     * What a file says of itself.
     *
     * @param kind one object or a workspace
     * @param format the layout of numbers and strings
     * @param version the version of the format, 2 or 3
     * @param writerVersion the version of R that wrote it, as {@code major << 16 | minor << 8 | patch}
     * @param readerVersion the oldest version of R that reads it, packed likewise
     * @param nativeEncoding the encoding of unmarked strings; empty in version 2
     */
    record Header(
            Kind kind, WireFormat format, int version, int writerVersion, int readerVersion, String nativeEncoding) {}

    /** A new file of one object: version 3, XDR and UTF-8. */
    static RFile of(RNode root) {
        return NewFile.of(Kind.OBJECT, WireFormat.XDR, 3, root);
    }

    /** A new workspace of these objects, in the map's order: version 3, XDR and UTF-8. */
    static RFile workspace(Map<String, ? extends RNode> objects) {
        if (objects.keySet().stream().anyMatch(String::isEmpty)) {
            throw new IllegalArgumentException("workspace: an object's name is empty, which R cannot load");
        }
        List<RPairList.Cell> cells = new ArrayList<>();
        objects.forEach((name, value) -> cells.add(RPairList.Cell.of(name, value)));
        RNode root = cells.isEmpty() ? RNull.INSTANCE : RPairList.of(cells, RNull.INSTANCE);
        return NewFile.of(Kind.WORKSPACE, WireFormat.XDR, 3, root);
    }

    /** What the file says of itself. */
    Header header();

    /** The compression it was read with; gzip, R's default, for a new file. */
    Compression compression();

    /** The object, or for a workspace the tagged pairlist of its objects (NULL if there are none). */
    RNode root();

    /** Whether it holds named objects. */
    default boolean isWorkspace() {
        return header().kind() == Kind.WORKSPACE;
    }

    /**
     * A workspace's objects by name, in order.
     *
     * @throws IllegalStateException if the file is not a workspace
     */
    default Map<String, RNode> objects() {
        if (!isWorkspace()) {
            throw new IllegalStateException("objects: the file holds a single object, expected a workspace");
        }
        Map<String, RNode> objects = new LinkedHashMap<>();
        if (root() instanceof RPairList list) {
            // R assigns them in turn, so the last of a repeated name wins.
            list.cells().forEach(cell -> objects.put(cell.name(), cell.value()));
        }
        return Collections.unmodifiableMap(objects);
    }

    /** A new file of the same contents in another format and version (2 or 3). Version 2 expands ALTREP vectors. */
    default RFile withFormat(WireFormat format, int version) {
        return NewFile.of(header().kind(), format, version, root());
    }
}
