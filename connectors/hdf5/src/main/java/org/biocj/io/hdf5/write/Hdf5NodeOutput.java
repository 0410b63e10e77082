package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.util.List;
import org.biocj.io.anndata.store.NodeOutput;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.io.hdf5.file.Node;
import org.biocj.io.hdf5.file.Values;
import org.biocj.utils.StringList;

/** A group or a dataset of an HDF5 file that is being written. Its attributes have the types that h5py gives them. */
class Hdf5NodeOutput implements NodeOutput {
    final Hdf5Output file;
    private final Node node;

    Hdf5NodeOutput(Hdf5Output file, Node node) {
        this.file = file;
        this.node = node;
    }

    final Node node() {
        return node;
    }

    @Override
    public final void attribute(String name, String text) throws IOException {
        node.attribute(name, file.text(text));
    }

    @Override
    public final void attribute(String name, List<String> texts) throws IOException {
        node.attribute(name, file.text(StringList.copyOf(texts)));
    }

    @Override
    public final void attribute(String name, boolean flag) {
        node.attribute(name, Values.of(Datatype.BOOLEAN, flag ? 1 : 0).shaped());
    }

    @Override
    public final void attribute(String name, long[] numbers) {
        node.attribute(name, Values.of(Datatype.INT64, numbers));
    }
}
