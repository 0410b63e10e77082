package org.biocj.notebook;

import java.util.function.Function;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.mime.MIMEType;

/** Teaches JJava to show BiocJ's tables as HTML. The kernel loads this when the jar joins a notebook's class path. */
public final class TableExtension implements Extension {
    /** For the kernel's service loader. */
    public TableExtension() {}

    @Override
    public void install(BaseKernel kernel) {
        register(kernel, BiocFrame.class, Views::of);
        register(kernel, GRanges.class, Views::of);
        register(kernel, SummarizedExperiment.class, Views::of);
        register(kernel, MultiAssayExperiment.class, Views::of);
    }

    /** The kernel adds the plain text itself, from {@code toString}. */
    private static <T> void register(BaseKernel kernel, Class<T> type, Function<T, String> html) {
        kernel.getRenderer()
                .createRegistration(type)
                .preferring(MIMEType.TEXT_HTML)
                .register((value, context) -> context.renderIfRequested(MIMEType.TEXT_HTML, () -> html.apply(value)));
    }
}
