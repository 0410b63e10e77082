package org.biocj.io.hdf5.internal;

import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.OpaqueDataType;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.format.codec.NativeLibraryException;

/** Tells the kinds of failure apart, whether they are ours or jHDF's. */
final class Failures {
    private Failures() {}

    static Problem problem(Throwable failure) {
        Throwable innermost = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Problem.Carrier carrier) {
                return carrier.problem();
            } else if (cause instanceof UnsupportedHdfException || isOfType(cause)) {
                return Problem.of(
                        Problem.Kind.UNSUPPORTED, "it uses a feature of HDF5 that is not read (" + line(cause) + ")");
            } else if (cause instanceof NativeLibraryException || cause instanceof AccessDeniedException) {
                return Problem.of(cause);
            }
            innermost = cause;
        }
        if (failure instanceof OutOfMemoryError) {
            return MemoryBudget.exceededBy("what the HDF5 file says that it holds");
        } else if (failure instanceof IllegalArgumentException) {
            return Problem.of(failure);
        } else if (failure instanceof IOException) {
            return Problem.of(Problem.Kind.DAMAGE, line(failure));
        }
        // jHDF's outer message says where, and its innermost says why.
        return Problem.of(
                Problem.Kind.DAMAGE,
                "the HDF5 data are damaged or cut short (" + line(failure)
                        + (failure.getCause() == null ? "" : ": " + line(innermost)) + ")");
    }

    /** jHDF has no exception of its own for a type of a later version, and fails at a sound opaque type without a tag. */
    private static boolean isOfType(Throwable failure) {
        List<String> classes = Arrays.stream(failure.getStackTrace())
                .map(StackTraceElement::getClassName)
                .toList();
        return classes.indexOf(DataType.class.getName()) == 0 || classes.contains(OpaqueDataType.class.getName());
    }

    private static String line(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                .lines()
                .findFirst()
                .orElse("");
    }
}
