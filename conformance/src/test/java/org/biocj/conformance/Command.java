package org.biocj.conformance;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.biocj.cli.Main;

/** One run of the biocj command, inside this JVM. */
public record Command(int exitCode, String out, String err) {
    public static Command run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Command(exitCode, out.toString(), err.toString());
    }
}
