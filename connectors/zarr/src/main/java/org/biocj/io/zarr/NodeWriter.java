package org.biocj.io.zarr;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.io.anndata.store.NodeOutput;

/** A group or an array that is being written. Its metadata waits in memory until the store is whole. */
abstract class NodeWriter implements NodeOutput {
    final Path folder;

    /** From the root, without a slash at either end. */
    final String path;

    final Map<String, Object> attributes = new LinkedHashMap<>();

    NodeWriter(Path folder, String path) {
        this.folder = folder;
        this.path = path;
    }

    /** The content of the node's zarr.json. */
    abstract Map<String, Object> metadata();

    @Override
    public void attribute(String name, String text) {
        attributes.put(name, text);
    }

    @Override
    public void attribute(String name, List<String> texts) {
        attributes.put(name, List.copyOf(texts));
    }

    @Override
    public void attribute(String name, boolean flag) {
        attributes.put(name, flag);
    }

    @Override
    public void attribute(String name, long[] numbers) {
        attributes.put(name, numbers.clone());
    }
}
