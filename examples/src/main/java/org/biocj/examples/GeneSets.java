package org.biocj.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/** Saves some gene sets of a GMT file for R. It never names {@link GmtFormat}, which is found as a service. */
public final class GeneSets {
    private GeneSets() {}

    /** Takes the input, the output, and the names of the sets, separated by commas. */
    public static void main(String[] arguments) throws IOException {
        FormatOptions chosen = FormatOptions.defaults().withRowsWhere("name=" + arguments[2]);
        Formats.write(Formats.read(Path.of(arguments[0]), BiocFrame.class, chosen), Path.of(arguments[1]));
    }
}
