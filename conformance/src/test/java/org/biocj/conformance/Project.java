package org.biocj.conformance;

import java.nio.file.Path;

/** Places in the checkout. Tests run in this module's folder. */
public final class Project {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path EXAMPLE = ROOT.resolve("examples/data/simulated.rds");

    private Project() {}
}
