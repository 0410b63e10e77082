import org.jspecify.annotations.NullMarked;

/** Shows frames and experiments as HTML tables in JJava, which finds this module by itself. */
@NullMarked
@SuppressWarnings("requires-automatic") // JJava names no module.
module org.biocj.notebook {
    requires org.biocj.experiments;
    requires static jjava.jupyter;

    provides org.dflib.jjava.jupyter.Extension with
            org.biocj.notebook.TableExtension;
}
