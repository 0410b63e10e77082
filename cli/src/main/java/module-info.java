import org.jspecify.annotations.NullMarked;

/** The biocj command. */
@NullMarked
module org.biocj.cli {
    requires org.biocj.rds;
    requires org.biocj.report;
    requires org.biocj.singlecell;
    requires info.picocli;

    opens org.biocj.cli to
            info.picocli;
}
