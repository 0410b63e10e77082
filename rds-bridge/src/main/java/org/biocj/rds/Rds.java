package org.biocj.rds;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.rds.partial.TypedVectorPolicy;
import org.biocj.rds.wire.TreePrinter;
import org.biocj.rds.wire.VectorPolicy;
import org.biocj.rds.wire.Wire;
import org.biocj.utils.NamedList;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes R's .rds and .RData files, without R. Nothing in a file is ever evaluated.
 *
 * <p>{@code read} and {@code write} work with typed objects; what has no mapping stays an {@link RNode}, in place, and is
 * written back unchanged. {@code parse} and {@code unparse} work with the literal tree. Files are recognised by content,
 * and a bad one gives an {@link RdsFormatException}. Writing to a path is atomic. Streams are left open.
 */
public final class Rds {
    private Rds() {}

    /**
     * The object in a file, or the only one in a workspace. Ask for {@code Object.class} to take whatever it is. Asking
     * for a richer class of experiment converts to it, also from Seurat objects and ExpressionSets.
     *
     * @throws IllegalArgumentException if the file does not hold what was asked for
     */
    public static <T> T read(Path file, Class<T> type) throws IOException {
        return read(file, type, RdsOptions.defaults());
    }

    /** As {@link #read(Path, Class)}, with options. */
    public static <T> T read(Path file, Class<T> type, RdsOptions options) throws IOException {
        return PartialRead.read(file, options, (tree, given) -> TypedFiles.object(tree, type, given));
    }

    /** As {@link #read(Path, Class)}, from a stream. */
    public static <T> T read(InputStream in, Class<T> type, RdsOptions options) throws IOException {
        return TypedFiles.object(parseForMappings(in, options), type, options);
    }

    /** The objects of a workspace, by name. A file of one object gives a list of that one, without names. */
    public static NamedList readWorkspace(Path file) throws IOException {
        return readWorkspace(file, RdsOptions.defaults());
    }

    /** As {@link #readWorkspace(Path)}, with options. */
    public static NamedList readWorkspace(Path file, RdsOptions options) throws IOException {
        return PartialRead.read(file, options, TypedFiles::objects);
    }

    /** As {@link #readWorkspace(Path)}, from a stream. */
    public static NamedList readWorkspace(InputStream in, RdsOptions options) throws IOException {
        return TypedFiles.objects(parseForMappings(in, options), options);
    }

    private static RFile parseForMappings(InputStream in, RdsOptions options) throws IOException {
        return Wire.parse(
                in,
                options.limits(),
                options.progress(),
                new TypedVectorPolicy(List.of(), TypedVectorPolicy.Assays.NONE, options.room()));
    }

    /**
     * Writes one object, for R's {@code readRDS}.
     *
     * @throws IllegalArgumentException if it holds something that has no mapping, or that R does not allow
     */
    public static void write(@Nullable Object value, Path file) throws IOException {
        write(value, file, RdsOptions.defaults());
    }

    /** As {@link #write(Object, Path)}, with options. */
    public static void write(@Nullable Object value, Path file, RdsOptions options) throws IOException {
        unparse(TypedFiles.ofObject(value, options.forFile(file)), file, options);
    }

    /** As {@link #write(Object, Path)}, to a stream. */
    public static void write(@Nullable Object value, OutputStream out, RdsOptions options) throws IOException {
        unparse(TypedFiles.ofObject(value, options), out, options);
    }

    /** Writes objects with distinct names, for R's {@code load}. */
    public static void writeWorkspace(NamedList objects, Path file) throws IOException {
        writeWorkspace(objects, file, RdsOptions.defaults());
    }

    /** As {@link #writeWorkspace(NamedList, Path)}, with options. */
    public static void writeWorkspace(NamedList objects, Path file, RdsOptions options) throws IOException {
        unparse(TypedFiles.ofObjects(objects, options.forFile(file)), file, options);
    }

    /** As {@link #writeWorkspace(NamedList, Path)}, to a stream. */
    public static void writeWorkspace(NamedList objects, OutputStream out, RdsOptions options) throws IOException {
        unparse(TypedFiles.ofObjects(objects, options), out, options);
    }

    /**
     * What {@code read} would give of a value that is in memory already, such as one from another format: the part, rows
     * and columns that the options name, as the class that is asked for.
     */
    public static <T> T select(Object value, Class<T> type, RdsOptions options) {
        return type.cast(TypedFiles.select(value, type, options));
    }

    /** Exactly what a file holds. */
    public static RFile parse(Path file) throws IOException {
        return parse(file, RdsOptions.defaults());
    }

    /** As {@link #parse(Path)}, with options. */
    public static RFile parse(Path file, RdsOptions options) throws IOException {
        return Wire.parse(file, options.limits(), options.progress(), VectorPolicy.ARRAYS);
    }

    /** As {@link #parse(Path)}, from a stream. */
    public static RFile parse(InputStream in, RdsOptions options) throws IOException {
        return Wire.parse(in, options.limits(), options.progress(), VectorPolicy.ARRAYS);
    }

    /** Writes a tree with the compression that it had. A parsed binary file gets the same uncompressed bytes. */
    public static void unparse(RFile tree, Path file) throws IOException {
        unparse(tree, file, RdsOptions.defaults().withCompression(tree.compression()));
    }

    /** As {@link #unparse(RFile, Path)}, with the compression of the options. */
    public static void unparse(RFile tree, Path file, RdsOptions options) throws IOException {
        Wire.unparse(tree, file, options.writeSettings());
    }

    /** As {@link #unparse(RFile, Path, RdsOptions)}, to a stream. */
    public static void unparse(RFile tree, OutputStream out, RdsOptions options) throws IOException {
        Wire.unparse(tree, out, options.writeSettings());
    }

    /** Prints a file's literal structure, with types and sizes, down to a depth. Long vectors are not kept in memory. */
    public static void printTree(Path file, int depth, Appendable out, RdsOptions options) throws IOException {
        VectorPolicy outline = vector -> vector.canBeSkipped() ? VectorPolicy.Way.SKIPPED : VectorPolicy.Way.ARRAY;
        TreePrinter.print(Wire.parse(file, options.limits(), options.progress(), outline), depth, out);
    }
}
