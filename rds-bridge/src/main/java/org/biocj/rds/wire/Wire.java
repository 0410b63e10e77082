package org.biocj.rds.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.rds.literal.WireFormat;
import org.biocj.utils.Progress;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Codecs;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.parallel.Parallel;

/** The literal layer's entry points: bytes to a tree, and back. */
public final class Wire {
    private Wire() {}

    /**
     * Parses a file, whose compression and format are recognised by content.
     *
     * @throws RdsFormatException if it is foreign, truncated, corrupt or too large
     */
    public static RFile parse(Path file, Limits limits) throws IOException {
        return parse(file, limits, Progress.NONE, VectorPolicy.ARRAYS);
    }

    /** As {@link #parse(Path, Limits)}, reporting progress and packing or passing over some values. */
    public static RFile parse(Path file, Limits limits, Progress progress, VectorPolicy policy) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parse(in, Files.isRegularFile(file) ? Files.size(file) : -1, limits, progress, policy);
        }
    }

    /** Parses a stream to its end, and leaves it open. Not knowing the size, this grows large vectors as it reads. */
    public static RFile parse(InputStream in, Limits limits) throws IOException {
        return parse(in, limits, Progress.NONE, VectorPolicy.ARRAYS);
    }

    /** As {@link #parse(InputStream, Limits)}, reporting progress and packing some values. */
    public static RFile parse(InputStream in, Limits limits, Progress progress, VectorPolicy policy)
            throws IOException {
        return parse(in, -1, limits, progress, policy);
    }

    /** Whether a file, once decompressed, starts as R's do. */
    public static boolean startsLikeR(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                Decompressed data = new Decompressed(in, -1, done -> {})) {
            return Preamble.startsLikeR(new String(data.readNBytes(16), StandardCharsets.ISO_8859_1));
        } catch (BadInputException e) {
            return false;
        } catch (OutOfMemoryError e) {
            // Only xz asks for so much, and only R's files come in it. Parsing will explain.
            return true;
        }
    }

    /** Writes a file atomically, as {@link AtomicFile} does. */
    public static void unparse(RFile file, Path target, WriteSettings settings) throws IOException {
        AtomicFile.write(target, out -> unparse(file, out, settings));
    }

    /**
     * Writes to a stream, which is flushed and left open.
     *
     * @throws IllegalArgumentException if a string holds what R's strings cannot: a NUL or half a surrogate pair
     */
    public static void unparse(RFile file, OutputStream out, WriteSettings settings) throws IOException {
        try (OutputStream compressed = Codecs.compress(
                out,
                Codec.valueOf(settings.compression().name()),
                settings.level(),
                Math.min(settings.threads(), Parallel.threads()))) {
            ValueWriter values = Preamble.write(
                    file, Codecs.watch(compressed, done -> settings.progress().update("writing", done, -1)));
            new Unparser(values, file).write(file.root());
            values.flush();
            if (file instanceof ParsedFile parsed) {
                compressed.write(parsed.trailingBytes());
            }
        }
    }

    private static RFile parse(InputStream in, long size, Limits limits, Progress progress, VectorPolicy policy)
            throws IOException {
        try (Decompressed data = new Decompressed(in, size, done -> progress.update("reading", done, size))) {
            ByteInput bytes = new ByteInput(data, data.believableSize(), limits.maxBytes());
            try {
                return parse(bytes, Compression.valueOf(data.codec().name()), limits, policy);
            } catch (IOException e) {
                throw Faults.located(e, bytes.offset(), "");
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            } catch (OutOfMemoryError e) {
                // The part of the tree that was built is unreachable by now, so there is room to explain.
                throw Faults.outOfMemory("the content", bytes.offset(), e);
            }
        } catch (IOException e) {
            throw Faults.located(e, 0, "");
        } catch (OutOfMemoryError e) {
            throw Faults.outOfMemory("the decompressor", 0, e);
        }
    }

    private static RFile parse(ByteInput bytes, Compression compression, Limits limits, VectorPolicy policy)
            throws IOException {
        Preamble preamble = Preamble.read(bytes);
        RFile.Header header = preamble.header();
        FileQuirks.Recorder quirks = new FileQuirks.Recorder();
        PayloadReader payloads = new PayloadReader(preamble.values(), new StringCodec(header.nativeEncoding()), quirks);
        RNode root = new Parser(
                        preamble.values(),
                        payloads,
                        quirks,
                        limits.maxDepth(),
                        policy,
                        header.format() == WireFormat.XDR)
                .read();
        if (header.kind() == RFile.Kind.WORKSPACE && !(root instanceof RPairList || root instanceof RNull)) {
            throw new BadInputException("the workspace holds " + root.typeName() + ", expected a pairlist");
        }
        // Reading to the end is also what checks the checksum.
        byte[] trailing = preamble.values().readRest();
        return new ParsedFile(header, compression, root, preamble.signature(), quirks.finish(), trailing);
    }
}
