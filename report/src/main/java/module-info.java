import org.jspecify.annotations.NullMarked;

/** Shows an experiment, a frame or any other object in one HTML file that works offline. */
@NullMarked
module org.biocj.report {
    requires transitive org.biocj.utils;
    requires org.biocj.rds;
    requires org.biocj.singlecell;
    requires com.fasterxml.jackson.databind;

    exports org.biocj.report;

    opens org.biocj.report to
            com.fasterxml.jackson.databind;
}
