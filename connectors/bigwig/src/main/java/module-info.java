import org.jspecify.annotations.NullMarked;

/** bigWig files: scores along a genome, with an index. */
@NullMarked
module org.biocj.io.bigwig {
    requires org.biocj.formats;

    provides org.biocj.utils.format.Format with
            org.biocj.io.bigwig.BigWigFormat;
}
