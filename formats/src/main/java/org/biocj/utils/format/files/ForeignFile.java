package org.biocj.utils.format.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.biocj.utils.Problem;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Decompressed;

/** A kind of file that people give to the wrong reader, or that no reader takes. It is known by its first bytes. */
public final class ForeignFile {
    /** So many bytes of a file's start tell its kind. */
    public static final int START_LENGTH = 1024;

    private static final String AS_TABLE = "to read its lines as a table, name the format tsv";
    private static final String AS_CSV = "save it as CSV";
    private static final String UNPACK = "unpack it first";
    private static final String RESAVE = "load it with R's %s package and save it with saveRDS";
    private static final String BASES = "[ACGTUNRYKMSWBDHVacgtun.\\r\\n]";

    /** The first that fits decides. A signature must be one that the first lines of no table would have. */
    private static final List<ForeignFile> KNOWN = List.of(
            other("a Git LFS pointer", "", "version https://git-lfs", "fetch the real file with \"git lfs pull\""),
            other("a git-annex pointer", "", "/annex/objects/", "fetch the real file with \"git annex get\""),
            other(
                    "an HTML page",
                    "html htm",
                    "(?i)\\s*(<(\\?xml|!--)[^>]*>\\s*)*+<(!doctype html|html(\\s|>(?![,;\\t]))|(head|body|table)(\\s[^>]*)?>\\s*<)",
                    "the download may have failed"),
            other("an XML document", "xml", "\\s*<\\?xml\\s", ""),
            other("an RTF document", "rtf", "\\{\\\\rtf1", "save it as plain text"),
            text("a FASTQ file", "fastq fq", "@.*\\R(" + BASES + "++\\+(?<=[\\r\\n]\\+)|" + BASES + "{200})", ""),
            text(
                    "a FASTA file",
                    "fasta fa fna faa",
                    "(;.*\\R|\\R)*+>.*\\R+([A-Z*-]+\\R>|([A-Z*-]{15,}|[A-Za-z*.-]{40,}|[ACGTUNacgtun-]{4,}) *(\\R|\\z))",
                    ""),
            text("a VCF file", "vcf", "##fileformat=VCF", "connector-htsjdk reads it; " + AS_TABLE),
            text("a SAM file", "sam", "@(HD|SQ|RG|PG)\\t[A-Z]{2}:", AS_TABLE),
            text(
                    "a SAM file",
                    "sam",
                    "\\S+\\t\\d+\\t\\S+(\\t\\d+){2}\\t[*\\dMIDNSHP=X]+\\t\\S+(\\t-?\\d+){2}\\t[*ACGTN]+\\t",
                    AS_TABLE),
            text("a GenBank file", "gb gbk", "LOCUS {2,}\\S+ +\\d+ (bp|aa) ", ""),
            text(
                    "a wiggle file",
                    "wig",
                    "(track .*\\R)?(fixed|variable)Step\\s+chrom=",
                    "connector-bigwig reads it, unless it is compressed as a whole"),
            other("a BCF file", "bcf", "BCF[\\x02\\x04]", "convert it with \"bcftools view -Oz -o out.vcf.gz in.bcf\""),
            other("a BAM file", "bam", "BAM\\x01", ""),
            other("a CRAM file", "cram", "CRAM[\\x01-\\x04]", ""),
            other(
                    "an index of a genomic file",
                    "bai csi tbi",
                    "(BAI|CSI|TBI)\\x01",
                    "open the file that it belongs to"),
            other("a bigWig file", "bw bigwig", "\\x26\\xFC\\x8F\\x88|\\x88\\x8F\\xFC\\x26", "convert it to bedGraph"),
            other("a bigBed file", "bb bigbed", "\\xEB\\xF2\\x89\\x87|\\x87\\x89\\xF2\\xEB", "convert it to BED"),
            other("a 2bit file", "2bit", "\\x43\\x27\\x41\\x1A|\\x1A\\x41\\x27\\x43", ""),
            other("a PLINK file of genotypes", "", "\\x6C\\x1B[\\x00\\x01]", ""),
            other("an FCS file", "fcs", "FCS[1-4]\\.\\d {4}", ""),
            other("a Parquet file", "parquet", "PAR1[\\x00\\x15]", "save it as Arrow or CSV"),
            other("an SQLite database", "sqlite db", "SQLite format 3\\x00", "export a table as CSV"),
            other(
                    "an Excel workbook (.xlsx)",
                    "xlsx",
                    "(?s)PK\\x03\\x04.*xl/(work|_rels|theme|styles|drawings)",
                    AS_CSV),
            other("a zipped Zarr store", "zip", "(?s)PK\\x03\\x04.*(zarr\\.json|\\.z(group|attrs|arr/))", UNPACK),
            other("a zip archive, or an Excel workbook (.xlsx)", "zip xlsx", "PK\\x03\\x04", "unpack it, or " + AS_CSV),
            other("an Excel workbook (.xls) or another Office file", "xls", "\\xD0\\xCF\\x11\\xE0", AS_CSV),
            other("a 7z or RAR archive", "7z rar", "7z\\xBC\\xAF|Rar!\\x1A", UNPACK),
            other("a PDF document", "pdf", "%PDF-\\d", ""),
            other(
                    "an image",
                    "png jpg jpeg tif tiff",
                    "\\x89PNG|\\xFF\\xD8\\xFF|II\\*\\x00[^\\x00]{0,3}\\x00|MM\\x00\\*",
                    ""),
            other("a Python pickle", "pkl pickle", "\\x80[\\x02-\\x05]", "save it from Python as CSV, Arrow or h5ad"),
            other("a NumPy array (.npy)", "npy", "\\x93NUMPY", "save it from Python as CSV or Matrix Market"),
            other("a MATLAB file", "mat", "MATLAB \\d\\.\\d MAT-file", ""),
            other("an SPSS or Stata file", "sav dta", "\\$FL[23]@\\(#\\)|<stata_dta>", AS_CSV),
            other("a .qs file", "qs", "\\x0B\\x0E\\x0A\\x0C", RESAVE.formatted("qs")),
            other("a .qs2 file", "qs2", "\\x0B\\x0E\\x0A\\xC1", RESAVE.formatted("qs2")),
            other("a qdata file", "qdata", "\\x0B\\x0E\\x0A\\xCD", RESAVE.formatted("qs2")),
            other("an HDF5 file", "h5 hdf5 h5ad loom", "\\x89HDF\\r\\n", ""),
            other("an Arrow file", "arrow feather", "ARROW1\\x00", ""),
            other("a tar archive", "tar", "(?s).{257}ustar(\\x00| {2}\\x00)", UNPACK),
            other("compressed twice", "", "\\x1F\\x8B", "decompress it once first"));

    private final String name;
    private final List<String> endings;
    private final Pattern signature;
    private final String remedy;
    private final boolean isText;

    private ForeignFile(String name, String endings, String signature, String remedy, boolean isText) {
        this.name = name;
        this.endings = endings.isEmpty() ? List.of() : List.of(endings.split(" ", -1));
        this.signature = Pattern.compile(signature);
        this.remedy = remedy;
        this.isText = isText;
    }

    private static ForeignFile text(String name, String endings, String signature, String remedy) {
        return new ForeignFile(name, endings, signature, remedy, true);
    }

    private static ForeignFile other(String name, String endings, String signature, String remedy) {
        return new ForeignFile(name, endings, signature, remedy, false);
    }

    /** The kind of a file that starts like this: its text, or its uncompressed bytes as Latin-1. */
    public static Optional<ForeignFile> of(String start) {
        return KNOWN.stream()
                .filter(kind -> kind.signature.matcher(start).lookingAt())
                .findFirst();
    }

    /**
     * The kind of a file, compressed or not. A folder or a pipe has none.
     *
     * @throws BadInputException if its compressed data is damaged right at the start
     */
    public static Optional<ForeignFile> of(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Decompressed.open(Files.newInputStream(file), 0)) {
            return of(new String(in.readNBytes(START_LENGTH), StandardCharsets.ISO_8859_1));
        }
    }

    /** Whether it holds data in lines, which a user may ask a reader of text to take as they stand. */
    public boolean isText() {
        return isText;
    }

    /** Whether a file has an ending of this kind. A format that claims such an ending is made for the kind. */
    public boolean isNamedBy(Path file) {
        String plain = Codec.plainName(file.toString()).toLowerCase(Locale.ROOT);
        return endings.stream().anyMatch(ending -> plain.endsWith("." + ending));
    }

    /** Names the kind, and goes on with a clause such as "not text". */
    public Problem refusal(String clause) {
        return Problem.of(Problem.Kind.UNSUPPORTED, "it is " + name + ", " + clause)
                .withRemedy(remedy);
    }
}
