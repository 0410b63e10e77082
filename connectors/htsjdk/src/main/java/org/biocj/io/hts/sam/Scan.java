package org.biocj.io.hts.sam;

import htsjdk.samtools.util.Log;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.Spooled;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** One pass over the aligned reads of a SAM, BAM or CRAM file that the settings and the regions choose. */
final class Scan implements Closeable {
    /** Makes something of one stretch of reads, on one thread. */
    interface Collector<T> {
        void add(Records read);

        /** Hears of each record that is not added. */
        default void pass(Records record) {}

        T result();
    }

    private record Stretch<T>(T result, long unmapped) {}

    static {
        // htsjdk prints a line on standard error when it first looks for libdeflate.
        Log.LogLevel level = Log.getGlobalLogLevel();
        Log.setGlobalLogLevel(Log.LogLevel.ERROR);
        try {
            new Bgzf.OneInflater().close();
        } finally {
            Log.setGlobalLogLevel(level);
        }
    }

    private final Deque<Closeable> opened = new ArrayDeque<>();
    private final FormatOptions options;
    private final Settings settings;
    private final RecordSource source;
    private final @Nullable Regions regions;
    private long unmapped;

    Scan(Path file, FormatOptions options) throws IOException {
        this.options = options;
        settings = new Settings(options);
        boolean isReady = false;
        try {
            source = open(Files.isRegularFile(file) ? file : spool(file));
            opened.push(source);
            regions = options.request()
                    .regions()
                    .map(given -> new Regions(given, source.seqinfo(), options))
                    .orElse(null);
            if (regions != null) {
                source.narrowTo(regions);
            }
            isReady = true;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            if (!isReady) {
                close();
            }
        }
    }

    /** A pipe cannot be read twice, or from its end. */
    private Path spool(Path pipe) throws IOException {
        try (InputStream in = Files.newInputStream(pipe)) {
            Spooled copy = new Spooled();
            opened.push(copy);
            try (OutputStream out = Files.newOutputStream(copy.path())) {
                in.transferTo(out);
            }
            return copy.path();
        }
    }

    private RecordSource open(Path file) throws IOException {
        String start = SamFormat.start(file);
        if (start.isEmpty()) {
            throw Faults.of(Faults.damage("the file is empty"));
        } else if (!SamFormat.BAM.matcher(start).lookingAt()
                && !SamFormat.CRAM.matcher(start).lookingAt()) {
            return new SamSource(file, options);
        }
        FileChannel channel = FileChannel.open(file);
        opened.push(channel);
        return start.startsWith("BAM")
                ? new BamSource(file, channel, settings)
                : new CramSource(file, channel, settings);
    }

    Seqinfo seqinfo() {
        return source.seqinfo();
    }

    Settings settings() {
        return settings;
    }

    /** What collectors make of the next few stretches, in order; nothing at the end. */
    <T> List<T> next(Supplier<? extends Collector<T>> collectors) throws IOException {
        Pipeline.checkInterruption();
        try {
            List<T> results = new ArrayList<>();
            for (Stretch<T> stretch :
                    Parallel.map(source.next(), records -> collect(records.get(), collectors.get()))) {
                results.add(stretch.result);
                unmapped += stretch.unmapped;
            }
            if (results.isEmpty() && unmapped > 0) {
                options.skip("left out " + Text.count(unmapped, "unmapped read"));
                unmapped = 0;
            }
            return results;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private <T> Stretch<T> collect(Records read, Collector<T> collector) {
        long leftOut = 0;
        while (read.next()) {
            boolean isChosen = settings.keeps(read)
                    && (regions == null || regions.overlap(read.sequence(), read.start(), read.width()));
            if (isChosen && read.isAligned()) {
                collector.add(read);
            } else {
                collector.pass(read);
                leftOut += isChosen ? 1 : 0;
            }
        }
        return new Stretch<>(collector.result(), leftOut);
    }

    @Override
    public void close() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }
}
