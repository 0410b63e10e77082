package org.biocj.io.bigwig;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biocj.ranges.GRanges;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.files.Spooled;
import org.biocj.utils.format.select.Request;

/** UCSC's bigWig. A file reads as a {@code GRanges} with the column {@code score}, and is written from one or from a coverage. */
public final class BigWigFormat implements StreamFormat {
    /** For the service loader. */
    public BigWigFormat() {}

    @Override
    public String name() {
        return "bigwig";
    }

    @Override
    public String description() {
        return "scores along a genome, with an index";
    }

    @Override
    public List<String> endings() {
        return List.of(".bw", ".bigwig");
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(
                SequenceLengths.SETTING,
                "for writing: a file with each sequence's name and length, such as hg38.chrom.sizes");
    }

    @Override
    public Class<?> mainType() {
        return GRanges.class;
    }

    @Override
    public Match recognize(Path source) throws IOException {
        if (!Files.isRegularFile(source)) {
            return Match.NO;
        }
        try (InputStream in = Files.newInputStream(source)) {
            return Layout.byteOrder(in.readNBytes(Integer.BYTES)).isPresent() ? Match.CERTAIN : Match.NO;
        }
    }

    @Override
    public Set<Request.Step> serves(Class<?> wanted) {
        return Set.of(Request.Step.REGIONS);
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        if (Files.isRegularFile(source)) {
            return BigWigReader.read(source, options);
        }
        // A pipe cannot be read by an index.
        try (InputStream in = Files.newInputStream(source);
                Spooled copy = new Spooled()) {
            try (OutputStream out = Files.newOutputStream(copy.path())) {
                in.transferTo(out);
            }
            return BigWigReader.read(copy.path(), options);
        }
    }

    @Override
    public void write(Object value, OutputStream out, FormatOptions options) throws IOException {
        BigWigWriter.write(OutgoingScores.of(value, options), out);
    }
}
