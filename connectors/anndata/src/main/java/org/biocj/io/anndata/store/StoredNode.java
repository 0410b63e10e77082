package org.biocj.io.anndata.store;

import java.util.List;
import java.util.Set;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;

/** A group or an array in a store that is being read. */
public sealed interface StoredNode permits StoredGroup, StoredArray {
    /** Where this is, for messages, such as {@code /obs/type}. The root is {@code /}, and no other path ends in a slash. */
    String path();

    /** The names of the attributes. */
    Set<String> attributeNames();

    /** The elements of an attribute as text, with booleans as {@code true} and {@code false}; none if it is absent. */
    List<String> attribute(String name);

    /** An attribute of one word, which is empty if it is absent. */
    default String word(String name) {
        return String.join(" ", attribute(name));
    }

    /** An error about this node. The text goes on from its path, as in "has no rows". */
    default ProblemException failure(Problem.Kind kind, String text) {
        return Problem.of(kind, path() + " " + text).exception();
    }
}
