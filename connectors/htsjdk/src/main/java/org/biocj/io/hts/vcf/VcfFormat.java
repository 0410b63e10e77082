package org.biocj.io.hts.vcf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.biocj.experiments.Variants;
import org.biocj.utils.format.BatchReader;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.format.text.TextFile;

/** VCF 4.0 to 4.5 as {@link Variants}. A file whose name ends in .gz is written bgzipped, with a tabix index. */
public final class VcfFormat implements StreamFormat {
    private static final String SIGNATURE = "##fileformat=VCF";

    /** For the service loader. */
    public VcfFormat() {}

    @Override
    public String name() {
        return "vcf";
    }

    @Override
    public String description() {
        return "variants and their genotypes, with a tabix index if bgzipped";
    }

    @Override
    public List<String> endings() {
        return Stream.concat(TextFile.endings(".vcf").stream(), Stream.of(".vcf.bgz", ".gvcf", ".gvcf.gz"))
                .toList();
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(
                "info", "the INFO keys to read, such as AF,DP, or . for none; by default all",
                "geno", "the FORMAT keys to read, such as GT,AD, or . for none; by default all",
                "encoding", TextFile.ENCODING_HELP);
    }

    @Override
    public Match recognize(Path source) {
        if (!Files.isRegularFile(source)) {
            return Match.NO;
        }
        try (InputStream in = Decompressed.open(Files.newInputStream(source), 0)) {
            // This passes over a byte-order mark, and the zeros of UTF-16.
            String start = new String(in.readNBytes(4 * SIGNATURE.length()), StandardCharsets.ISO_8859_1);
            return start.replaceAll("[^!-~]", "").startsWith(SIGNATURE) ? Match.CERTAIN : Match.NO;
        } catch (IOException unreadable) {
            // The format that claims the ending reports it.
            return Match.NO;
        }
    }

    /** The columns of anything but an experiment are not the samples. */
    @Override
    public Set<Request.Step> serves(Class<?> wanted) {
        return wanted.isAssignableFrom(Variants.class)
                ? Set.of(Request.Step.REGIONS, Request.Step.COLUMNS)
                : Set.of(Request.Step.REGIONS);
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        try (VcfReader reader = new VcfReader(source, wanted, options)) {
            return reader.whole();
        }
    }

    @Override
    public Optional<BatchReader> readBatches(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        return Optional.of(new VcfReader(source, wanted, options));
    }

    @Override
    public void write(Object value, OutputStream out, FormatOptions options) throws IOException {
        new VcfWriter(options).write(List.of(value), out);
    }

    @Override
    public void write(Object value, Path target, FormatOptions options) throws IOException {
        writeBatches(List.of(value), target, options);
    }

    @Override
    public boolean canWriteBatches() {
        return true;
    }

    @Override
    public void writeBatches(Iterable<?> batches, Path target, FormatOptions options) throws IOException {
        new VcfWriter(options).write(batches, target);
    }
}
