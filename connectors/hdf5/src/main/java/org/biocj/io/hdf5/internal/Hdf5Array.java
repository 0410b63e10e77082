package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import org.biocj.io.anndata.store.ChunkSource;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.utils.Column;

/** A dataset of an HDF5 file. */
final class Hdf5Array extends Hdf5Node<Dataset> implements StoredArray {
    Hdf5Array(Source source, Dataset dataset) {
        super(source, dataset);
    }

    @Override
    public long[] shape() {
        return node.getDimensionsAsLong().clone();
    }

    @Override
    public boolean isNothing() {
        return shape().length == 0 && node.getSize() == 0;
    }

    @Override
    public ElementType type() {
        return ask(() -> Types.of(node, node.getDataType()));
    }

    @Override
    public Column values() {
        return ask(() -> Columns.all(this, node));
    }

    @Override
    public ChunkSource chunks() {
        return ask(() -> new Hdf5Chunks(source, node));
    }
}
