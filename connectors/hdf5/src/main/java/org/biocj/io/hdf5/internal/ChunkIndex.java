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

/** Lists the written chunks of a dataset with their filter masks, which jHDF shows only to subclasses. */
final class ChunkIndex {
    private ChunkIndex() {}

    static List<Chunk> of(ChunkedDatasetBase dataset) {
        return all(dataset).stream()
                .filter(chunk -> chunk.getAddress() != Hdf5Chunks.UNWRITTEN)
                .toList();
    }

    private static Collection<Chunk> all(ChunkedDatasetBase dataset) {
        HdfBackingStorage storage = dataset.getHdfFile().getHdfBackingStorage();
        ObjectHeader header = dataset.getHeader();
        if (dataset instanceof ChunkedDatasetV3) {
            return new ChunkedDatasetV3(storage, dataset.getAddress(), dataset.getName(), dataset.getParent(), header) {
                Collection<Chunk> all() {
                    return getChunkLookup().values();
                }
            }.all();
        }
        ChunkedDataLayoutMessageV4 layout = header.getMessageOfType(ChunkedDataLayoutMessageV4.class);
        if (layout.getAddress() == Hdf5Chunks.UNWRITTEN) {
            return List.of();
        }
        return switch (layout.getIndexingType()) {
            case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX -> new ChunkArray(dataset).implicit(layout.getAddress());
            case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX -> new ChunkArray(dataset).fixed(layout.getAddress());
            case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX ->
                new ChunkArray(dataset).extensible(layout.getAddress());
            default ->
                new ChunkedDatasetV4(storage, dataset.getAddress(), dataset.getName(), dataset.getParent(), header) {
                    Collection<Chunk> all() {
                        return getChunkLookup().values();
                    }
                }.all();
        };
    }
}
