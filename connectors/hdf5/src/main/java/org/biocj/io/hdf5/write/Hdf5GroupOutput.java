package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ChunkOutput;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.GroupOutput;
import org.biocj.io.anndata.store.NodeOutput;
import org.biocj.io.hdf5.file.ChunkedOutput;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.io.hdf5.file.Node;
import org.biocj.io.hdf5.file.Values;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** A group of an HDF5 file that is being written. */
public final class Hdf5GroupOutput extends Hdf5NodeOutput implements GroupOutput {
    private String lastName = "";
    private long lastStart;

    /** What a file is to hold. */
    public interface Content {
        /** Fills the empty root. */
        void writeTo(GroupOutput root) throws IOException;
    }

    Hdf5GroupOutput(Hdf5Output file) {
        super(file, Node.group());
    }

    /** Writes a whole file or nothing, compressed as the options say. */
    public static void write(Path target, FormatOptions options, Content content) throws IOException {
        new WriteSettings(options).write(target, file -> {
            Hdf5GroupOutput root = new Hdf5GroupOutput(file);
            content.writeTo(root);
            return root.node();
        });
    }

    @Override
    public boolean allows(String name) {
        return !name.isEmpty() && !name.equals(".") && name.indexOf('/') < 0 && name.indexOf('\0') < 0;
    }

    @Override
    public GroupOutput group(String name) throws IOException {
        start(name);
        Hdf5GroupOutput group = new Hdf5GroupOutput(file);
        node().put(name, group.node());
        return group;
    }

    @Override
    public NodeOutput array(String name, ElementType type, Column values, long... shape) throws IOException {
        start(name);
        return put(name, file.dataset(elements(type, values).shaped(shape)));
    }

    private Values elements(ElementType type, Column values) throws IOException {
        if (type.kind() == ElementType.Kind.TEXT) {
            return file.text((StringList) values);
        } else if (!(values instanceof BiocFrame records)) {
            return Values.of(type, values);
        } else {
            Map<String, Values> fields = new LinkedHashMap<>();
            for (int i = 0; i < records.columnCount(); i++) {
                Values field = elements(type.fields().get(i), records.column(i));
                fields.put(
                        records.columnNames().get(i),
                        records.column(i) instanceof Matrix matrix ? field.inGroupsOf(matrix.columnCount()) : field);
            }
            return Values.records(fields, records.rowCount());
        }
    }

    @Override
    public NodeOutput nothing(String name) throws IOException {
        start(name);
        return put(name, Node.nothing());
    }

    @Override
    public ChunkOutput chunks(String name, ElementType type, int... chunkShape) throws IOException {
        start(name);
        ChunkedOutput chunks = new ChunkedOutput(file, Datatype.of(type), chunkShape);
        return new ChunkOutput() {
            @Override
            public void add(byte[] chunk, long... corner) throws IOException {
                chunks.add(chunk, corner);
            }

            @Override
            public void addZeros(long... corner) throws IOException {
                chunks.addZeros(corner);
            }

            @Override
            public NodeOutput finish(long... shape) throws IOException {
                return put(name, chunks.finish(shape));
            }
        };
    }

    @Override
    public void removeLast() throws IOException {
        node().remove(lastName);
        file.rewind(lastStart);
    }

    private void start(String name) throws IOException {
        lastName = name;
        lastStart = file.mark();
    }

    private NodeOutput put(String name, Node dataset) {
        node().put(name, dataset);
        return new Hdf5NodeOutput(file, dataset);
    }
}
