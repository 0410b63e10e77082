package org.biocj.spark;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Hands one piece to Spark, batch after batch. */
final class PieceReader implements PartitionReader<ColumnarBatch> {
    /** Makes the readers on the executors. */
    record Factory(Reading reading, Query query) implements PartitionReaderFactory {
        @Override
        public boolean supportColumnarReads(InputPartition partition) {
            return true;
        }

        @Override
        public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
            return new PieceReader(reading, query, (Piece) partition);
        }

        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            throw new UnsupportedOperationException("biocj reads by column");
        }
    }

    private final Reading reading;
    private final Query query;
    private final Piece piece;
    private final Optional<OpenFile> file;
    private @Nullable Iterator<ColumnarBatch> batches;
    private Optional<ColumnarBatch> current = Optional.empty();
    private boolean hasEnded;

    private PieceReader(Reading reading, Query query, Piece piece) {
        this.reading = reading;
        this.query = query;
        this.piece = piece;
        file = reading.open(piece);
    }

    @Override
    public boolean next() {
        // Spark may ask again after the end, which must not go back to a damaged file.
        if (!hasEnded) {
            String lost = (current.isPresent() ? "the rest of " : "") + piece.subject();
            current = file.flatMap(open -> reading.attempt(open, lost, this::advance))
                    .flatMap(Function.identity());
            hasEnded = current.isEmpty();
        }
        return !hasEnded;
    }

    private Optional<ColumnarBatch> advance(OpenFile open) throws IOException {
        if (batches == null) {
            batches = reading.part().isAssay()
                    ? new EntryBatches(open.name(), open.values(), query)
                    : List.of(TableBatch.of(open, query)).iterator();
        }
        return batches.hasNext() ? Optional.of(batches.next()) : Optional.empty();
    }

    @Override
    public ColumnarBatch get() {
        return current.orElseThrow();
    }

    @Override
    public void close() {
        file.ifPresent(OpenFile::close);
    }
}
