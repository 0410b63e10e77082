package org.biocj.rds;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.biocj.rds.engine.Context;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.rds.partial.TypedVectorPolicy;
import org.biocj.rds.wire.TreePrinter;
import org.biocj.rds.wire.VectorPolicy;
import org.biocj.rds.wire.Wire;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.select.Selector;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes R's .rds and .RData files, without R. Nothing in a file is ever evaluated.
 *
 * <pre>{@code
 * BiocFrame genes = BiocFrame.builder().column("symbol", StringList.of("TP53", "MYC")).build();
 * Rds.write(genes, Path.of("genes.rds"));
 * BiocFrame again = Rds.read(Path.of("genes.rds"), BiocFrame.class);
 * StringList symbols = again.strings("symbol"); // [TP53, MYC]
 * }</pre>
 *
 * <p>{@code read} and {@code write} work with typed objects, as R's {@code readRDS} and {@code saveRDS}; what has no
 * mapping stays an {@link RNode}, in place, and is written back unchanged. {@link RObject} opens such a node.
 * {@code parse} and {@code unparse} work with the literal tree. Files are recognised by content, and a bad one gives an
 * {@link RdsFormatException}. Writing to a path is atomic. Streams are left open.
 */
public final class Rds {
    private Rds() {}

    /**
     * The object in an .rds file, or the only one in a workspace.
     *
     * @param type the class that is wanted. {@code Object.class} takes whatever the file holds, and
     *     {@code RObject.class} opens any object by its parts. A richer class of experiment converts to it, also from
     *     Seurat objects and ExpressionSets.
     * @throws RdsFormatException if the file is not one of R's, or is damaged
     * @throws IllegalArgumentException if the object cannot be had as that class, or a workspace holds several
     */
    public static <T> T read(Path file, Class<T> type) throws IOException {
        return read(file, type, RdsOptions.defaults());
    }

    /** As {@link #read(Path, Class)}, with options, which can choose a part of the object and hear the warnings. */
    public static <T> T read(Path file, Class<T> type, RdsOptions options) throws IOException {
        return type.cast(PartialRead.read(file, options, (tree, given) -> TypedFiles.object(tree, type, given)));
    }

    /** As {@link #read(Path, Class)}, from a stream. */
    public static <T> T read(InputStream in, Class<T> type, RdsOptions options) throws IOException {
        return TypedFiles.object(parseForMappings(in, options), type, options);
    }

    /**
     * The objects of an .RData file, by name, as R's {@code load} finds them. Each is what {@link #read(Path, Class)}
     * gives for {@code Object.class}. A file of one object gives a list of that one, without names.
     */
    public static NamedList readWorkspace(Path file) throws IOException {
        return readWorkspace(file, RdsOptions.defaults());
    }

    /** As {@link #readWorkspace(Path)}, with options. */
    public static NamedList readWorkspace(Path file, RdsOptions options) throws IOException {
        return (NamedList) PartialRead.read(file, options, TypedFiles::objects);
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
     * Writes one object for R's {@code readRDS}, compressed with gzip. An earlier file is replaced only once the new
     * one is whole. If the object was read from that very file, any loss on the way in or out is an error.
     *
     * @param value one of BiocJ's objects, a literal node, or a plain Java value such as a number or a string; null is
     *     R's NULL
     * @throws IllegalArgumentException if it holds something that has no mapping, or that R does not allow
     */
    public static void write(@Nullable Object value, Path file) throws IOException {
        write(value, file, RdsOptions.defaults());
    }

    /** As {@link #write(Object, Path)}, with options. */
    public static void write(@Nullable Object value, Path file, RdsOptions options) throws IOException {
        unparse(TypedFiles.ofObject(value, options.forWriting(file, Collections.singletonList(value))), file, options);
    }

    /** As {@link #write(Object, Path)}, to a stream. */
    public static void write(@Nullable Object value, OutputStream out, RdsOptions options) throws IOException {
        unparse(TypedFiles.ofObject(value, options), out, options);
    }

    /**
     * Writes an .RData file, from which R's {@code load} makes a variable of each element.
     *
     * @throws IllegalArgumentException if an element has no name, a name repeats, or an element cannot be written
     */
    public static void writeWorkspace(NamedList objects, Path file) throws IOException {
        writeWorkspace(objects, file, RdsOptions.defaults());
    }

    /** As {@link #writeWorkspace(NamedList, Path)}, with options. */
    public static void writeWorkspace(NamedList objects, Path file, RdsOptions options) throws IOException {
        List<@Nullable Object> values = new ArrayList<>(objects.asList());
        values.add(objects);
        unparse(TypedFiles.ofObjects(objects, options.forWriting(file, values)), file, options);
    }

    /** As {@link #writeWorkspace(NamedList, Path)}, to a stream. */
    public static void writeWorkspace(NamedList objects, OutputStream out, RdsOptions options) throws IOException {
        unparse(TypedFiles.ofObjects(objects, options), out, options);
    }

    /**
     * What {@code read} would give of a value that is in memory already: the part, rows and columns that the options name, as
     * the class that is asked for. Unlike {@code Formats.select}, it uses the mappings and rules of the options.
     */
    public static <T> T select(Object value, Class<T> type, RdsOptions options) {
        Context context = options.context();
        Object selected = new Selector(options.request(), RObjects.of(context), context.notices())
                .select(value, type, loaded -> loaded);
        return type.cast(Objects.requireNonNullElse(selected, RNull.INSTANCE));
    }

    /**
     * The literal tree of a file: exactly what it holds, with no mapping applied. {@link #unparse(RFile, Path)} is the
     * way back.
     *
     * @throws RdsFormatException if the file is not one of R's, or is damaged
     */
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
