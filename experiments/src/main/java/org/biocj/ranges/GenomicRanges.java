package org.biocj.ranges;

import org.biocj.frame.BiocFrame;
import org.biocj.utils.Extensible;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;

/** What can place the rows of an experiment on a genome: one range for each, or a list of ranges for each. */
public sealed interface GenomicRanges extends Named, Extensible permits GRanges, GRangesList {
    /** The sequences that the ranges lie on. */
    Seqinfo seqinfo();

    /** The metadata columns, one row for each element: Bioconductor's {@code mcols}. */
    BiocFrame elementMetadata();

    /** These ranges with other metadata columns. */
    GenomicRanges withElementMetadata(BiocFrame data);

    @Override
    GenomicRanges withNames(Names names);

    @Override
    GenomicRanges take(Positions rows);
}
