package org.biocj.io.hts;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biocj.io.hts.internal.BgzfBlock;
import org.biocj.utils.Problem;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.format.files.Spooled;
import org.jspecify.annotations.Nullable;

/** A FASTA file that can be read at any place. Each reader opens it anew, so that no thread's interruption closes it for others. */
final class FastaFile implements Closeable {
    private final FileStamp stamp;
    private final @Nullable BgzfBlocks blocks;
    private final @Nullable Spooled copy;

    private FastaFile(FileStamp stamp, @Nullable BgzfBlocks blocks, @Nullable Spooled copy) {
        this.stamp = stamp;
        this.blocks = blocks;
        this.copy = copy;
    }

    static FastaFile open(Path path) throws IOException {
        FileStamp stamp = FileStamp.of(path);
        if (!Files.isRegularFile(path)) {
            throw new BadFileException(
                    Problem.of(Problem.Kind.INVALID, "it is a folder or a pipe, but a FASTA file is expected"));
        }
        try (FileBytes file = new FileBytes(path)) {
            if (BgzfBlock.startsFile(file.channel())) {
                return new FastaFile(stamp, BgzfBlocks.of(file, indexOf(path, ".gzi")), null);
            }
        }
        try (Decompressed content = Decompressed.open(path)) {
            return content.codec() == Codec.NONE ? new FastaFile(stamp, null, null) : unpacked(content);
        } catch (BadInputException e) {
            throw new BadFileException(e.problem(), e);
        }
    }

    /** Only bgzip's data can be read from the middle. */
    private static FastaFile unpacked(InputStream content) throws IOException {
        Spooled copy = new Spooled();
        try {
            try (OutputStream out = Files.newOutputStream(copy.path())) {
                content.transferTo(out);
            }
            return new FastaFile(FileStamp.of(copy.path()), null, copy);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    private static Path indexOf(Path file, String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }

    /** The sequences, by the index beside the file if there is one. */
    List<Contig> contigs() throws IOException {
        Path index = indexOf(stamp.file(), ".fai");
        try (FileBytes bytes = reader()) {
            return copy == null && Files.exists(index) ? FastaIndex.read(index, bytes) : FastaIndex.build(bytes);
        }
    }

    FileBytes reader() throws IOException {
        return blocks == null ? new FileBytes(stamp.file()) : new BgzfBytes(stamp.file(), blocks);
    }

    void requireUnchanged() throws BadFileException {
        stamp.requireCurrent();
    }

    @Override
    public void close() throws IOException {
        if (copy != null) {
            copy.close();
        }
    }
}
