package org.biocj.utils.format;

import java.util.Objects;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.select.Conversions;
import org.biocj.utils.format.select.ForeignObjects;

/** Gives a value the class that a format is made for, where it has another that converts. */
final class Outgoing {
    private Outgoing() {}

    static Object fit(Object given, Format format, FormatOptions options) {
        if (format.foreignObjects(options).isPresent()) {
            return given;
        }
        Class<?> main = format.mainType();
        ForeignObjects foreign = FormatChoice.foreignObjects(options);
        Conversions conversions = new Conversions(foreign, options.request().tableSettings(), options.notices());
        Object value = given instanceof SummarizedExperiment experiment
                        && (main == BiocFrame.class || main == Matrix.class)
                        && options.request().assay().isPresent()
                ? conversions.convertValues(
                        experiment.assay(options.request().assay().get(), TwoWay.class),
                        main == Matrix.class ? main : Object.class)
                : given;
        // Each writer of experiments takes all their classes, and a writer of tables takes matrices and ranges too.
        Class<?> type = SummarizedExperiment.class.isAssignableFrom(main)
                ? SummarizedExperiment.class
                : main == Matrix.class ? main : foreign.isForeign(value) ? BiocFrame.class : Object.class;
        return Objects.requireNonNull(conversions.convert(value, type));
    }

    /** The options, with the chosen assay as the setting of a format that holds one above the others. */
    static FormatOptions settings(Format format, FormatOptions options) {
        return options.request()
                .assay()
                .filter(name -> format.settings().containsKey("assay"))
                .map(name -> options.withSetting("assay", name))
                .orElse(options);
    }
}
