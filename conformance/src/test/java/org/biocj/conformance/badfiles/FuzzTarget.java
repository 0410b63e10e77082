package org.biocj.conformance.badfiles;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.lists.CompressedList;
import org.biocj.rds.RObject;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.rds.literal.WireFormat;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Rle;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;

/**
 * Does to some bytes what a user does to a file. Whatever it throws is a finding. {@code conformance/fuzz} runs it under
 * Jazzer.
 */
public final class FuzzTarget {
    private static final RdsOptions OPTIONS = RdsOptions.defaults()
            .withCompression(Compression.NONE)
            .withMaxBytes(1 << 20)
            .withWarnings(warning -> {});

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        opens(bytes);
    }

    /** Whether the typed layer accepts the bytes. */
    static boolean opens(byte[] bytes) throws IOException {
        boolean opened = false;
        try {
            requireSameBytes(Rds.parse(new ByteArrayInputStream(bytes), OPTIONS), bytes);
            for (Object value :
                    Rds.readWorkspace(new ByteArrayInputStream(bytes), OPTIONS).asList()) {
                use(value);
                useParts(value);
            }
            ask(bytes, Object.class, OPTIONS.withRows(ends()).withColumns(ends()));
            opened = true;
            ask(bytes, SingleCellExperiment.class, OPTIONS);
        } catch (RdsFormatException refusal) {
            if (refusal.getCause() instanceof VirtualMachineError exhausted) {
                throw exhausted;
            }
        }
        return opened;
    }

    private static void requireSameBytes(RFile tree, byte[] bytes) throws IOException {
        if (tree.compression() == Compression.NONE && tree.header().format() != WireFormat.ASCII) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Rds.unparse(tree, out, OPTIONS);
            if (!Arrays.equals(out.toByteArray(), bytes)) {
                throw new AssertionError("the tree is written as other bytes than it was read from");
            }
        }
    }

    /** Most fixtures are lists of several objects. */
    private static void useParts(Object value) throws IOException {
        if (value instanceof NamedList list) {
            for (int i = 0; i < Math.min(list.length(), 10); i++) {
                use(list.getOrNull(i));
            }
        }
    }

    private static void use(Object value) throws IOException {
        printAndWrite(value);
        if (value != null) {
            open(RObject.of(value, OPTIONS));
        }
        if (value instanceof CompressedList<?> list
                && list.unlist().length() > 1 << 20
                && !(list.unlist() instanceof Rle)) {
            // Opaque content may be as long as it claims, and a subset that is no window costs memory for each row.
            printAndWrite(Bioc.tail(list, 1));
        } else if (value instanceof Column column) {
            printAndWrite(Bioc.subset(column, ends()));
        }
        if (value instanceof TwoWay twoWay) {
            printAndWrite(twoWay.subset(ends(), ends()));
        }
        if (value instanceof MultiAssayExperiment study) {
            printAndWrite(study.subsetSamples(ends()));
        }
    }

    private static void open(RObject view) throws IOException {
        printAndWrite(view);
        try {
            if (view.canBe(SingleCellExperiment.class)) {
                printAndWrite(view.as(SingleCellExperiment.class));
            }
            printAndWrite(view.subset(ends(), ends()));
        } catch (IllegalArgumentException refusal) {
            // Most objects have no rows and columns, and a damaged part is found only now.
        }
    }

    /** The last position and the first, of any dimension. */
    private static Subscript ends() {
        return (operation, length, names) ->
                (length < 2 ? Subscript.all() : Subscript.positions(length - 1, 0)).resolve(operation, length, names);
    }

    private static void printAndWrite(Object value) throws IOException {
        if (String.valueOf(value).length() > 1 << 20) {
            throw new AssertionError("the printed form is not truncated");
        }
        try {
            Rds.write(value, OutputStream.nullOutputStream(), OPTIONS);
        } catch (IllegalArgumentException notAllowedInR) {
            if (notAllowedInR.getCause() instanceof IndexOutOfBoundsException slip) {
                throw slip;
            }
        }
    }

    /** Conversions and partial reads take paths of their own. */
    private static void ask(byte[] bytes, Class<?> type, RdsOptions options) throws IOException {
        Object value;
        try {
            value = Rds.read(new ByteArrayInputStream(bytes), type, options);
        } catch (IllegalArgumentException somethingElse) {
            return;
        }
        use(value);
    }
}
