package org.biocj.io.hdf5.internal;

import io.jhdf.ObjectHeader;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetV3;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Lists the written chunks of a dataset with their filter masks, which jHDF shows only to subclasses. */
final class ChunkIndex {
    private static final int SINGLE_CHUNK = 1;
    private static final int EXTENSIBLE_ARRAY = 4;
    private static final int TREE = 5;

    private ChunkIndex() {}

    static List<Chunk> of(ChunkedDatasetBase dataset) {
        HdfBackingStorage storage = dataset.getHdfFile().getHdfBackingStorage();
        ObjectHeader header = dataset.getHeader();
        Collection<Chunk> all;
        if (dataset instanceof ChunkedDatasetV4) {
            int kind = header.getMessageOfType(ChunkedDataLayoutMessageV4.class).getIndexingType();
            requireRegular(dataset, kind);
            all = new ChunkedDatasetV4(storage, dataset.getAddress(), dataset.getName(), dataset.getParent(), header) {
                Collection<Chunk> all() {
                    Map<?, Chunk> lookup = getChunkLookup();
                    return lookup.values();
                }
            }.all();
            if (kind == EXTENSIBLE_ARRAY) {
                requireComplete(dataset, all.size());
            }
        } else {
            all = new ChunkedDatasetV3(storage, dataset.getAddress(), dataset.getName(), dataset.getParent(), header) {
                Collection<Chunk> all() {
                    Map<?, Chunk> lookup = getChunkLookup();
                    return lookup.values();
                }
            }.all();
        }
        return all.stream()
                .filter(chunk -> chunk.getAddress() != Chunks.UNWRITTEN)
                .toList();
    }

    /** jHDF stops reading an extensible array at its first gap, which would turn the later chunks into fill. */
    private static void requireComplete(ChunkedDatasetBase dataset, int found) {
        long[] sizes = dataset.getDimensionsAsLong();
        long expected = 1;
        for (int d = 0; d < sizes.length; d++) {
            expected *= (sizes[d] - 1) / dataset.getChunkDimensions()[d] + 1;
        }
        if (found < expected) {
            throw Nodes.refusal(dataset, "can grow and has unwritten chunks, in a layout that is not read");
        }
    }

    /** HDF5 numbers the chunks of array indexes by the largest shape, but jHDF by the present one. */
    private static void requireRegular(ChunkedDatasetBase dataset, int kind) {
        long[] sizes = dataset.getDimensionsAsLong();
        if (sizes.length == 2 && kind != SINGLE_CHUNK && kind != TREE) {
            int width = dataset.getChunkDimensions()[1];
            long most = dataset.getMaxSize()[1];
            if (most < 0 || (most - 1) / width != (sizes[1] - 1) / width) {
                throw Nodes.refusal(dataset, "can grow in its last dimension, in a layout that is not read");
            }
        }
    }
}
