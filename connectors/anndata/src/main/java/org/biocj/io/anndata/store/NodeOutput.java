package org.biocj.io.anndata.store;

import java.io.IOException;
import java.util.List;

/** A group or an array in a store that is being written. Its attributes can be set until the writing ends. */
public interface NodeOutput {
    /** Sets an attribute to one string. */
    void attribute(String name, String text) throws IOException;

    /** Sets an attribute to any number of strings. */
    void attribute(String name, List<String> texts) throws IOException;

    /** Sets an attribute to one boolean. */
    void attribute(String name, boolean flag) throws IOException;

    /** Sets an attribute to whole numbers. */
    void attribute(String name, long[] numbers) throws IOException;
}
