package org.biocj.io.hts.sam;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

/** The errors that SAM, BAM and CRAM files share. They are unchecked, as they come from any thread. */
final class Faults {
    private Faults() {}

    static UncheckedIOException of(Problem problem) {
        return new UncheckedIOException(new BadFileException(problem));
    }

    static Problem damage(String cause) {
        return Problem.of(Problem.Kind.DAMAGE, cause);
    }

    /** What htsjdk threw, as damage, unless one of our own errors is behind it. */
    static UncheckedIOException of(String place, RuntimeException thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof Problem.Carrier carrier) {
                return of(carrier.problem());
            }
        }
        String cause = Objects.requireNonNullElse(thrown.getMessage(), "the data is malformed");
        Problem problem = damage(Text.fit(cause.lines().findFirst().orElse(""), 200));
        return new UncheckedIOException(new BadFileException(problem.at(place), thrown));
    }

    static UncheckedIOException misfit(Path index) {
        return of(damage("the index " + index.getFileName() + " does not fit the file")
                .withRemedy("make it anew with \"samtools index\""));
    }

    /** A file that was cut between two blocks would otherwise pass for whole. */
    static void requireEnding(FileChannel file, byte[] marker) throws IOException {
        long start = file.size() - marker.length;
        if (start < 0 || !Arrays.equals(read(file, start, marker.length), marker)) {
            throw of(damage("the file is truncated: it lacks the block that marks its end"));
        }
    }

    /** So many bytes from a position on, or fewer at the file's end. */
    static byte[] read(FileChannel file, long position, int count) throws IOException {
        return Channels.newInputStream(file.position(position)).readNBytes(count);
    }
}
