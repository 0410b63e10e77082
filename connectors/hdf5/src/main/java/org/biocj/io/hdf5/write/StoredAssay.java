package org.biocj.io.hdf5.write;

import java.io.IOException;
import org.biocj.io.anndata.store.StoredMatrices;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.io.hdf5.file.Node;
import org.biocj.io.hdf5.file.Values;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Progress;
import org.biocj.utils.StringList;

/** Stands in an experiment for an assay that has been written to the HDF5 file beside it. */
final class StoredAssay extends PlannedMatrix implements Extensible {
    static final String FILE = "assays.h5";

    private final Matrix matrix;
    private final String name;
    private final IntegerList chunkShape;
    private final Extras extras;

    private StoredAssay(Matrix matrix, String name, IntegerList chunkShape, Extras extras) {
        super(matrix.rowCount(), matrix.columnCount());
        this.matrix = matrix;
        this.name = name;
        this.chunkShape = chunkShape;
        this.extras = extras;
    }

    /** Adds a dataset to a group. It is dense even for a sparse matrix, since R's loader takes no other. */
    static StoredAssay write(Matrix matrix, Hdf5GroupOutput group, String name, Progress progress) throws IOException {
        StoredMatrices.Written written = StoredMatrices.writeAsR(group, name, matrix, progress);
        Node dataset = ((Hdf5NodeOutput) written.node()).node();
        if (matrix.valueType() != ValueType.DOUBLE) {
            dataset.attribute("rhdf5-NA.OK", Values.of(Datatype.INT32, 1));
        }
        if (matrix.valueType() == ValueType.BOOLEAN) {
            dataset.attribute("storage.mode", Values.fixedText(StringList.of("logical")));
        }
        Extras forms = Extras.NONE.withForms(Extras.on(matrix).forms());
        return new StoredAssay(matrix, name, written.chunkShape(), forms);
    }

    /** Writes the link as HDF5Array does. */
    static final class AsHdf5Matrix implements Mapping<StoredAssay> {
        @Override
        public Class<StoredAssay> type() {
            return StoredAssay.class;
        }

        @Override
        public boolean reads(NodeReader in) {
            return false;
        }

        @Override
        public StoredAssay read(NodeReader in) {
            throw in.refusal("a link to a new file is only written");
        }

        @Override
        public RNode write(StoredAssay assay, NodeWriter out) {
            Matrix matrix = assay.matrix;
            boolean isEmpty = matrix.rowCount() == 0 || matrix.columnCount() == 0;
            double first = isEmpty ? 0 : matrix.getOrElse(0, 0, DoubleList.MISSING);
            ValueType type = matrix.valueType();
            RNode seed = out.s4("HDF5ArraySeed", "HDF5Array")
                    .slot("filepath", StringList.of(FILE))
                    .slot("name", StringList.of("/" + assay.name))
                    .slot("as_sparse", BooleanList.of(matrix.isSparse()))
                    .slot("type", StringList.of((String) null))
                    .slot("dim", IntegerList.of(matrix.rowCount(), matrix.columnCount()))
                    .slot("chunkdim", isEmpty ? null : assay.chunkShape)
                    .slot("first_val", type.list(NumberStore.of(DoubleList.of(first))))
                    .build();
            return out.s4("HDF5Matrix", "HDF5Array").slot("seed", seed).build();
        }
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return matrix.reader(plan);
    }

    @Override
    public ValueType valueType() {
        return matrix.valueType();
    }

    @Override
    public boolean isSparse() {
        return matrix.isSparse();
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public StoredAssay withExtras(Extras others) {
        return new StoredAssay(matrix, name, chunkShape, others);
    }
}
