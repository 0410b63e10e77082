package org.biocj.io.hts.vcf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.CallValues;
import org.biocj.experiments.Genotypes;
import org.biocj.experiments.Variants;
import org.biocj.experiments.VcfHeader;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.codec.BgzfOutput;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Codecs;
import org.biocj.utils.format.files.Destination;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Writes batches of variants as one file, under the header of the first, and keeps the file's index true. */
final class VcfWriter {
    /** The indexes of tabix and bcftools, of bgzip, and of GATK and IGV. */
    private static final List<String> INDEXES = List.of(".tbi", ".csi", ".gzi", ".idx");

    private static final Set<String> COLUMNS = Set.of("REF", "ALT", "QUAL", "FILTER", "INFO");

    private final FormatOptions options;
    private final IndexBuilder index = new IndexBuilder();
    private final Set<String> declaredInfo = new HashSet<>();
    private final Set<String> declaredFormat = new HashSet<>();
    private @Nullable StringList samples;
    private long written;

    /** Known once the text has been bgzipped. */
    private @Nullable LongUnaryOperator offsets;

    VcfWriter(FormatOptions options) {
        this.options = options;
    }

    /** At no moment does an index lie beside a file that is not its own. */
    void write(Iterable<?> batches, Path target) throws IOException {
        String name = target.toString().toLowerCase(Locale.ROOT);
        boolean isFile = new Destination(target).isReplaceable();
        AtomicFile.write(target, out -> {
            if (name.endsWith(".gz") || name.endsWith(".bgz")) {
                offsets = BgzfOutput.write(out, text -> write(batches, text));
            } else {
                Codecs.write(out, Codec.ofName(name), text -> write(batches, text));
            }
            if (isFile) {
                Pipeline.checkInterruption();
                deleteIndexes(target);
                if (Files.isSymbolicLink(target) && Files.exists(target)) {
                    deleteIndexes(target.toRealPath());
                }
            }
        });
        LongUnaryOperator known = offsets;
        if (!isFile || known == null) {
            return;
        } else if (index.disorder().isPresent()) {
            options.note("the file gets no index, as its records are not sorted: "
                    + index.disorder().get() + " is out of order");
            return;
        }
        AtomicFile.write(beside(target, index.isCsi() ? ".csi" : ".tbi"), out -> index.write(out, known));
    }

    private static void deleteIndexes(Path file) throws IOException {
        for (String ending : INDEXES) {
            Files.deleteIfExists(beside(file, ending));
        }
    }

    private static Path beside(Path file, String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }

    void write(Iterable<?> batches, OutputStream stream) throws IOException {
        TextOutput.write(stream, options, out -> {
            for (Object batch : batches) {
                Variants given = Formats.select(
                        batch, Variants.class, FormatOptions.defaults().withNotices(options.notices()));
                write(given.isExpanded() ? given.splitAlleles() : given, out);
            }
        });
    }

    private void write(Variants variants, TextOutput out) throws IOException {
        RecordWriter records = new RecordWriter(variants);
        tellLosses(variants);
        if (samples == null) {
            putHeader(variants, out);
        } else {
            requireFit(variants);
        }
        GRanges spans = variants.spans();
        Factor sequences = spans.sequences().decode();
        String[] names = sequences.levels().toArray();
        IntegerList starts = spans.ranges().starts();
        IntegerList ends = spans.ranges().ends();
        records.write(out, options, (row, bytes) -> {
            index.add(names[sequences.code(row)], starts.get(row), ends.get(row), written, written + bytes);
            written += bytes;
        });
    }

    private void putHeader(Variants variants, TextOutput out) throws IOException {
        VcfHeader header = variants.completeHeader();
        StringList names = samplesOf(variants);
        samples = names;
        declaredInfo.addAll(header.info().keySet());
        declaredFormat.addAll(header.format().keySet());
        StringBuilder text = new StringBuilder();
        header.lines().forEach(line -> text.append(line).append('\n'));
        text.append(String.join(
                "\t", Preamble.FIXED.subList(0, Preamble.FIXED.size() - (names.length() == 0 ? 1 : 0))));
        names.stream().forEach(name -> text.append('\t').append(name));
        String whole = text.append('\n').toString();
        out.put(whole);
        written = whole.getBytes(StandardCharsets.UTF_8).length;
    }

    private static StringList samplesOf(Variants variants) {
        Names names = variants.columnNames();
        for (int sample = 0; sample < variants.columnCount(); sample++) {
            String name = names.isPresent() ? Objects.requireNonNullElse(names.getOrNull(sample), "") : "";
            if (name.isBlank() || !name.matches("[^\\t\\r\\n]+") || names.indexOf(name) != sample) {
                throw new IllegalArgumentException("sample " + sample + " has the name " + Text.quote(name)
                        + ", but VCF needs a distinct one for each, without tabs or line breaks");
            }
        }
        return variants.columnCount() == 0 ? StringList.of() : names.values();
    }

    /** The header is written, so a new key would be read back as text. */
    private void requireFit(Variants batch) {
        if (!samplesOf(batch).equals(samples)) {
            throw new IllegalArgumentException("a batch has other samples than the first");
        }
        BiocFrame info = batch.info();
        for (int key = 0; key < info.columnCount(); key++) {
            requireDeclared("INFO", declaredInfo, info.columnNames().get(key), info.column(key) instanceof StringList);
        }
        NamedList assays = batch.assaysAsGiven();
        for (int key = 0; key < assays.length(); key++) {
            Object assay = assays.getOrNull(key);
            boolean isText = assay instanceof Genotypes
                    || (assay instanceof CallValues<?> calls && calls.values() instanceof StringList);
            requireDeclared("FORMAT", declaredFormat, assays.names().get(key), isText);
        }
    }

    private static void requireDeclared(String section, Set<String> declared, String key, boolean isText) {
        if (!isText && !declared.contains(key)) {
            throw new IllegalArgumentException("a batch has the " + section + " field " + Text.quote(key)
                    + ", which the first one lacks; declare it in the header of the first");
        }
    }

    private void tellLosses(Variants variants) {
        tell(
                "the row data",
                filled(variants.rowData()).filter(name -> !COLUMNS.contains(name)),
                "; INFO could hold it");
        // R numbers the samples in a column of its own.
        tell("the column data", filled(variants.columnData()).filter(name -> !name.equals("Samples")), "");
        NamedList metadata = variants.metadata();
        tell(
                "the metadata",
                IntStream.range(0, metadata.length())
                        .filter(entry -> !(metadata.getOrNull(entry) instanceof VcfHeader))
                        .mapToObj(entry -> metadata.names().isPresent()
                                ? metadata.names().values().cell(entry)
                                : "entry " + entry),
                "");
        Extras.describe(variants).ifPresent(extras -> options.warn("dropped " + extras));
        GRanges ranges = variants.ranges();
        if (ranges.strands().runValues().asList().stream().anyMatch(strand -> !"*".equals(strand))) {
            options.warn("VCF has no place for the strands of the ranges");
        }
        if (!Arrays.equals(
                ranges.ranges().widths().toArray(), variants.ref().widths().toArray())) {
            options.warn("VCF has no place for the ends of ranges that are not as wide as their REF");
        }
    }

    private static Stream<String> filled(BiocFrame data) {
        return IntStream.range(0, data.columnCount())
                .filter(column -> IntStream.range(0, data.rowCount())
                        .anyMatch(row -> !data.column(column).isMissing(row)))
                .mapToObj(column -> data.columnNames().values().cell(column));
    }

    private void tell(String part, Stream<String> names, String advice) {
        List<String> lost = names.toList();
        if (!lost.isEmpty()) {
            options.warn("VCF has no place for " + part + ": " + Text.abridge(lost.size(), lost::get, ", ") + advice);
        }
    }
}
