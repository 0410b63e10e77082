package org.biocj.conformance.badfiles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.experiments.Variants;
import org.biocj.experiments.VcfHeader;
import org.biocj.frame.BiocFrame;
import org.biocj.io.hts.Genome;
import org.biocj.io.json.BiocJModule;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.sequences.XStringSet;
import org.biocj.singlecell.CellFilter;
import org.biocj.singlecell.LabelReference;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/**
 * The parsers of everything but R's files, each with what a user does to its result. A refusal is an answer; whatever else
 * is thrown is a finding. An input for several files holds each as a line {@code ==NAME}, followed by its content.
 */
enum Parser {
    TABLES {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            Path file = Files.write(folder.resolve("table"), bytes);
            return accepts(() -> survivesWriting("csv", file, BiocFrame.class, BiocFrame::rowCount))
                    | accepts(() -> survivesWriting("tsv", file, BiocFrame.class, BiocFrame::rowCount))
                    | accepts(() -> use(read("tsv", file, SingleCellExperiment.class)));
        }
    },
    TENX {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            unpack(bytes, folder);
            return accepts(() -> use(read("10x", folder, Object.class)));
        }
    },
    MTX {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            Path file = Files.write(folder.resolve("matrix"), bytes);
            return accepts(() -> use(read("mtx", file, Object.class)));
        }
    },
    BED {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            return opensAsRanges(bytes, folder, "bed", "narrowpeak", "broadpeak", "bedgraph");
        }
    },
    GFF {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            return opensAsRanges(bytes, folder, "gtf", "gff3");
        }
    },
    BIGWIG {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            Path file = Files.write(folder.resolve("scores"), bytes);
            FormatOptions region = QUIET.withRegions(GRanges.parse("chr1:5-25"));
            return accepts(() -> survivesWriting(
                            "bigwig",
                            file,
                            GRanges.class,
                            ranges -> Bioc.sort(ranges.ranges().widths())))
                    | accepts(() -> use(FORMATS.get("bigwig").read(file, GRanges.class, region)));
        }
    },
    SEQUENCES {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            Path file = Files.write(folder.resolve("sequences"), bytes);
            Function<XStringSet, Object> facts = set -> List.of(set.letters(), set.qualities());
            return accepts(() -> survivesWriting("fasta", file, XStringSet.class, facts))
                    | accepts(() -> survivesWriting("fastq", file, XStringSet.class, facts));
        }
    },
    GENOME {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            unpack(bytes, folder);
            return accepts(() -> {
                try (Genome genome = Genome.open(folder.resolve("ref.fa"))) {
                    use(genome.get(genome.seqinfo().tiles(7)));
                }
            });
        }
    },
    /** SAM, or the content of a BAM file, which is compressed here so that checksums do not stop every change. */
    READS {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            Path file = Files.write(folder.resolve("reads"), bytes);
            if (new String(bytes, UTF_8).startsWith("BAM")) {
                try (BlockCompressedOutputStream out = new BlockCompressedOutputStream(file.toFile())) {
                    out.write(bytes);
                }
            }
            FormatOptions all =
                    QUIET.withSetting("fields", "qname,flag,mrnm,mpos,seq,qual").withSetting("tags", "NH,XB,CB");
            FormatOptions region = QUIET.withRegions(GRanges.parse("chr1:5-25"));
            return accepts(() -> use(FORMATS.get("bam").read(file, Object.class, all)))
                    | accepts(() -> use(FORMATS.get("bam").read(file, Object.class, region)));
        }
    },
    /** The text is also indexed, and then read by region; an input that starts like an index stands in for that one. */
    VCF {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            boolean isIndex = new String(bytes, ISO_8859_1).matches("(?s)(TBI|CSI)\1.*");
            Path file = Files.write(folder.resolve("calls"), isIndex ? ONE_VARIANT.getBytes(UTF_8) : bytes);
            Path packed = folder.resolve("calls.vcf.gz");
            return accepts(() -> {
                survivesWriting("vcf", file, Variants.class, all -> all.withHeader(VcfHeader.EMPTY));
                Variants whole = read("vcf", file, Variants.class);
                FORMATS.get("vcf").write(whole, packed, QUIET);
                FormatOptions region = QUIET.withRegions(GRanges.parse("chr1:5-25"));
                GRanges expected = Formats.select(whole, Variants.class, region).spans();
                if (isIndex) {
                    Files.write(folder.resolve("calls.vcf.gz.tbi"), bytes);
                    accepts(() -> use(Formats.read(packed, Variants.class, region)));
                } else {
                    requireSame(
                            expected.ranges(),
                            () -> Formats.read(packed, Variants.class, region)
                                    .spans()
                                    .ranges());
                }
            });
        }
    },
    RECORDS {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            Path file = Files.write(folder.resolve("records"), bytes);
            return accepts(() -> survivesWriting("json", file, BiocFrame.class, BiocFrame::rowCount));
        }
    },
    JACKSON {
        @Override
        boolean opens(byte[] bytes, Path folder) {
            return accepts(() -> {
                Column value = MAPPER.readValue(bytes, Column.class);
                use(value);
                if (value != null && isSmall(value)) {
                    requireSame(value, () -> MAPPER.readValue(MAPPER.writeValueAsBytes(value), Column.class));
                }
            });
        }
    },
    HDF5 {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            Path file = Files.write(folder.resolve("cells"), bytes);
            boolean opened = false;
            for (String format : List.of("10x-h5", "h5ad", "loom")) {
                if (FORMATS.get(format).recognize(file) != Format.Match.NO) {
                    opened |= accepts(() -> use(read(format, file, Object.class)));
                }
            }
            return opened;
        }
    },
    REFERENCE {
        @Override
        boolean opens(byte[] bytes, Path folder) throws IOException {
            unpack(bytes, folder);
            return accepts(() -> use(LabelReference.read(
                            folder.resolve("ranks"),
                            folder.resolve("markers"),
                            folder.resolve("labels"),
                            StringList.of("a", "b", "c"),
                            StringList.of("B", "T"),
                            QUIET)
                    .labels()));
        }
    },
    /** Conditions, and the numbers and dates in them. */
    CONDITIONS {
        @Override
        boolean opens(byte[] bytes, Path folder) {
            String text = new String(bytes, UTF_8);
            return accepts(() -> CellFilter.all().withCondition(text).select(CELLS))
                    | accepts(() -> use(StringList.of(text).parseIntegers()))
                    | accepts(() -> use(StringList.of(text).parseLongs()));
        }
    };

    private static final long MOST_CELLS = 1 << 16;
    private static final String ONE_VARIANT =
            "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\nchr1\t9\t.\tA\tC\t.\t.\t.\n";
    private static final FormatOptions QUIET = FormatOptions.defaults().withWarnings(warning -> {});
    private static final Map<String, Format> FORMATS =
            Formats.installed().stream().collect(Collectors.toMap(Format::name, format -> format));
    private static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new BiocJModule(warning -> {}));
    private static final BiocFrame CELLS = BiocFrame.builder()
            .column("type", Factor.of("B cell", null))
            .column("id", StringList.of("a", "b,c"))
            .column("sum", DoubleList.of(1, Double.NaN))
            .column("day", StringList.of("2020-02-29", null).parseDates())
            .column("age>60", BooleanList.of(true, false))
            .build();

    private interface Use {
        void run() throws IOException;
    }

    private interface Reading {
        Object get() throws IOException;
    }

    /** Whether the parser accepts the bytes. The folder is empty, and is its own to write in. */
    abstract boolean opens(byte[] bytes, Path folder) throws IOException;

    private static boolean accepts(Use use) {
        try {
            use.run();
            return true;
        } catch (IOException | UncheckedIOException | IllegalArgumentException refusal) {
            if (refusal instanceof NumberFormatException || refusal.getMessage() == null) {
                throw new AssertionError("the refusal does not name its cause", refusal);
            }
            return false;
        }
    }

    private static <T> T read(String format, Path source, Class<T> type) throws IOException {
        return type.cast(FORMATS.get(format).read(source, type, QUIET));
    }

    private static boolean opensAsRanges(byte[] bytes, Path folder, String... formats) throws IOException {
        Path file = Files.write(folder.resolve("ranges"), bytes);
        Function<GRanges, Object> places =
                ranges -> List.of(ranges.ranges().starts(), ranges.ranges().widths());
        return Stream.of(formats)
                .map(format -> accepts(() -> survivesWriting(format, file, GRanges.class, places)))
                .reduce(false, Boolean::logicalOr);
    }

    /** What was read, and is written without a warning, must be read again with the same key facts. */
    private static <T> void survivesWriting(String format, Path file, Class<T> type, Function<T, Object> facts)
            throws IOException {
        T value = read(format, file, type);
        use(value);
        Path copy = file.resolveSibling("copy");
        List<String> warnings = new ArrayList<>();
        if (accepts(() -> FORMATS.get(format).write(value, copy, QUIET.withWarnings(warnings::add)))
                && warnings.isEmpty()) {
            requireSame(facts.apply(value), () -> facts.apply(read(format, copy, type)));
        }
    }

    private static void requireSame(Object expected, Reading again) {
        try {
            if (!expected.equals(again.get())) {
                throw new AssertionError("what was written is read as something else");
            }
        } catch (IOException | IllegalArgumentException refusal) {
            throw new AssertionError("what was written is refused", refusal);
        }
    }

    private static void use(Object value) {
        if (String.valueOf(value).length() > 1 << 20) {
            throw new AssertionError("the printed form is not truncated");
        }
        if (value instanceof SummarizedExperiment experiment) {
            use(experiment.rowData());
            use(experiment.columnData());
            IntStream.range(0, experiment.assays().length())
                    .forEach(i -> use(experiment.assays().getOrNull(i)));
        } else if (value instanceof Matrix matrix && isSmall(matrix)) {
            use(matrix.byColumn().sums());
            use(matrix.byRow().sums());
        }
    }

    /** A few bytes can describe a sound value of billions of cells. */
    private static boolean isSmall(Column value) {
        return (value.length() + 1L) * (value instanceof Matrix matrix ? matrix.columnCount() + 1L : 1) < MOST_CELLS;
    }

    private static void unpack(byte[] bytes, Path folder) throws IOException {
        for (String file : ("\n" + new String(bytes, ISO_8859_1)).split("\n==", 8)) {
            String[] nameAndContent = file.split("\n", 2);
            if (nameAndContent.length == 2 && nameAndContent[0].matches("\\w[\\w.-]{0,60}")) {
                Files.writeString(folder.resolve(nameAndContent[0]), nameAndContent[1], ISO_8859_1);
            }
        }
    }
}
