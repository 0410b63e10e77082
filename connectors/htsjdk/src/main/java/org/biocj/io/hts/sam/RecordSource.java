package org.biocj.io.hts.sam;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.biocj.ranges.Seqinfo;

/** The records of a SAM, BAM or CRAM file in their order, all in BAM's layout. */
interface RecordSource extends Closeable {
    Seqinfo seqinfo();

    /** Lets the source pass over records outside these regions. It comes before the first {@link #next}. */
    default void narrowTo(Regions regions) throws IOException {}

    /** The next few stretches of records, which any thread may decode until the next call; none at the end. */
    List<Supplier<Records>> next() throws IOException;
}
