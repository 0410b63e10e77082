package org.biocj.spark;

import java.io.Serializable;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The path to what is wanted of each file, such as "colData" or "altExps/adt/assays/counts". It is empty for the whole. */
record Part(String path) implements Serializable {
    private static final Pattern OF_EXPERIMENT =
            Pattern.compile("(?:(.*?)/)??((?:altExps/[^/]+/)*)(assays/.+|colData|rowData|rowRanges|reducedDims/.+)");

    /** Whether this is a part of an experiment. The methods below are for such parts only. */
    boolean isOfExperiment() {
        return OF_EXPERIMENT.matcher(path).matches();
    }

    boolean isAssay() {
        return name().startsWith("assays/");
    }

    /** The path from the file's object to the main experiment. */
    String toMain() {
        return group(1);
    }

    /** The path from the main experiment to the one that holds the part. */
    String toHolder() {
        return group(2).replaceFirst("/$", "");
    }

    /** The path within the experiment that holds the part. */
    String name() {
        return group(3);
    }

    /** What the rows of the part are, if it is a table. */
    String rowUnit() {
        return name().startsWith("row") ? "feature" : "cell";
    }

    private String group(int number) {
        Matcher parts = OF_EXPERIMENT.matcher(path);
        return parts.matches() ? Objects.requireNonNullElse(parts.group(number), "") : "";
    }
}
