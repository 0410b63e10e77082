import org.jspecify.annotations.NullMarked;

/** Small programs, and a file format, that use only what BiocJ exports to everybody. */
@NullMarked
module org.biocj.examples {
    requires org.biocj.rds;
    requires org.biocj.singlecell;

    provides org.biocj.utils.format.Format with
            org.biocj.examples.GmtFormat;
}
