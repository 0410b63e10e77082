import org.jspecify.annotations.NullMarked;

/** CSV, TSV, Matrix Market, 10x folders and ranges files, through {@link org.biocj.utils.format.Formats}. */
@NullMarked
module org.biocj.io.text {
    requires org.biocj.formats;
    requires ch.randelshofer.fastdoubleparser;
    requires org.apache.commons.compress;

    provides org.biocj.utils.format.Format with
            org.biocj.io.text.TableFormat.Csv,
            org.biocj.io.text.TableFormat.Tsv,
            org.biocj.io.text.MatrixMarketFormat,
            org.biocj.io.text.TenxFormat,
            org.biocj.io.text.chain.ChainFormat,
            org.biocj.io.text.sequences.SequenceFormat.Fasta,
            org.biocj.io.text.sequences.SequenceFormat.Fastq,
            org.biocj.io.text.ranges.RangesFormat.Bed,
            org.biocj.io.text.ranges.RangesFormat.NarrowPeak,
            org.biocj.io.text.ranges.RangesFormat.BroadPeak,
            org.biocj.io.text.ranges.RangesFormat.BedGraph,
            org.biocj.io.text.ranges.RangesFormat.Gtf,
            org.biocj.io.text.ranges.RangesFormat.Gff3;
}
