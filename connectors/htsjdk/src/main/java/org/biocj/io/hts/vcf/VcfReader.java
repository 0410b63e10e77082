package org.biocj.io.hts.vcf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biocj.experiments.Variants;
import org.biocj.ranges.GRanges;
import org.biocj.utils.format.BatchReader;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;

/** An open VCF file, which is read whole or in batches. Regions are found by its index if it has one, and else by a scan. */
final class VcfReader implements BatchReader {
    private static final int HEADER_BLOCK = 1 << 16;
    private static final int TASKS_OF_A_BATCH = 4;

    /** A file up to this size is scanned if it is newer than its index, which is then perhaps that of an earlier version. */
    private static final long QUICK_SCAN = 1 << 24;

    private final FormatOptions options;
    private final Choice choice;
    private final Assembly assembly;
    private final TextFile.Cursor text;
    private final boolean isIndexed;
    private final List<RecordParser> parsers = new ArrayList<>();
    private @Nullable TextBlocks blocks;

    VcfReader(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        this.options = options;
        TextFile file = TextFile.open(source, options);
        choice = new Choice(
                file.forGlances().readBytes(in -> Preamble.read(new TextBlocks(in, HEADER_BLOCK))), wanted, options);
        assembly = new Assembly(choice, options.notices());
        GRanges regions = choice.regions;
        Optional<TabixIndex> index =
                regions == null || options.setting("encoding").isPresent() || !RegionInput.isBgzipped(source)
                        ? Optional.empty()
                        : TabixIndex.beside(source);
        if (index.isPresent()) {
            RegionInput.requireFit(source, index.get());
        }
        isIndexed = index.isPresent() && isTrusted(source, index.get());
        if (regions != null && isIndexed) {
            assembly.meet(index.get().sequenceNames().stream());
            List<TabixIndex.Chunk> chunks = index.get().chunks(regions);
            text = TextFile.open(() -> new RegionInput(source, index.get(), chunks), options)
                    .cursor();
        } else {
            text = file.cursor();
        }
    }

    private static boolean isTrusted(Path source, TabixIndex index) throws IOException {
        return Files.size(source) > QUICK_SCAN
                || Files.getLastModifiedTime(source).compareTo(Files.getLastModifiedTime(index.path())) <= 0;
    }

    private TextBlocks records(InputStream in, int size) throws IOException {
        TextBlocks records = new TextBlocks(in, size);
        if (!isIndexed) {
            Preamble.read(records);
        }
        return records;
    }

    Variants whole() throws IOException {
        List<Piece> pieces = new ArrayList<>();
        text.readBytes(in -> {
            records(in, choice.blockSize())
                    .map(
                            options.progress(),
                            () -> {
                                RecordParser parser = new RecordParser(choice, !isIndexed);
                                return block -> parser.read(block, 0, block.length());
                            },
                            (Piece piece) -> pieces.add(piece));
            return pieces;
        });
        Variants variants = assembly.join(pieces);
        assembly.finish();
        return variants;
    }

    @Override
    public @Nullable Variants next() throws IOException {
        List<Piece> pieces = text.readBytes(in -> {
            TextBlocks open = blocks == null ? records(in, TASKS_OF_A_BATCH * choice.blockSize()) : blocks;
            blocks = open;
            TextBlock block = open.next();
            return block == null ? List.of() : parse(block);
        });
        if (pieces.isEmpty()) {
            assembly.finish();
            return null;
        }
        return assembly.join(pieces);
    }

    /** Shares out a block's lines among the threads. */
    private List<Piece> parse(TextBlock block) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        try (Pipeline<Piece> tasks = new Pipeline<>("biocj-vcf")) {
            for (int task = 0, from = 0; from < block.length(); task++) {
                if (task == parsers.size()) {
                    parsers.add(new RecordParser(choice, !isIndexed));
                }
                RecordParser parser = parsers.get(task);
                int start = from;
                int cut = Math.min(block.length(), from + choice.blockSize());
                int end = Math.min(block.length(), Fields.find(block.bytes(), cut, block.length(), (byte) '\n') + 1);
                tasks.add(() -> parser.read(block, start, end));
                from = end;
            }
            while (!tasks.isEmpty()) {
                pieces.add(tasks.take());
            }
        }
        return pieces;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
