package org.biocj.io.anndata.elements;

import java.io.IOException;
import org.biocj.io.anndata.store.GroupOutput;

/**
 * Where an element is to be written.
 *
 * @param path for messages, such as {@code obs/type}
 */
record Place(GroupOutput parent, String name, String path) {
    /** A member of a group whose path this is, which is empty for the root. */
    static Place in(GroupOutput group, String groupPath, String name) {
        return new Place(group, name, groupPath.isEmpty() ? name : groupPath + "/" + name);
    }

    GroupOutput group(String encoding) throws IOException {
        return Encoding.mark(parent.group(name), encoding);
    }
}
