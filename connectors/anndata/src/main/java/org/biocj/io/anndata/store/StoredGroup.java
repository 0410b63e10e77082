package org.biocj.io.anndata.store;

import java.util.List;
import java.util.Optional;

/** Named groups and arrays. Two groups are equal if links lead to the same one, which is how a reader notices a circle. */
public non-sealed interface StoredGroup extends StoredNode {
    /** The names of the members, sorted. */
    List<String> names();

    /** The member of this name, which has no slash. */
    Optional<StoredNode> member(String name);
}
