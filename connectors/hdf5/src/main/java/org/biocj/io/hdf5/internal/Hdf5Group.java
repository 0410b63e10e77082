package org.biocj.io.hdf5.internal;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.List;
import java.util.Optional;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredNode;
import org.jspecify.annotations.Nullable;

/** A group of an HDF5 file, for as long as {@link Source#inspect} has that open. */
final class Hdf5Group extends Hdf5Node<Group> implements StoredGroup {
    private Hdf5Group(Source source, Group group) {
        super(source, group);
    }

    static StoredGroup root(Source source, HdfFile file) {
        return new Hdf5Group(source, file);
    }

    @Override
    public List<String> names() {
        return ask(() -> Nodes.names(node));
    }

    @Override
    public Optional<StoredNode> member(String name) {
        return name.isEmpty()
                ? Optional.empty()
                : ask(() -> Nodes.find(node, name).map(this::stored));
    }

    private StoredNode stored(Node member) {
        if (member instanceof Group group) {
            return new Hdf5Group(source, group);
        } else if (member instanceof Dataset dataset) {
            return new Hdf5Array(source, dataset);
        }
        throw Nodes.unsupported(member, "is neither a group nor a dataset");
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Hdf5Group other
                && node.getAddress() == other.node.getAddress()
                && source.equals(other.source);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(node.getAddress());
    }
}
