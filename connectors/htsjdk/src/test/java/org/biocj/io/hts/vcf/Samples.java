package org.biocj.io.hts.vcf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/** VCF text, typed with spaces for the tabs. */
final class Samples {
    static final String HEADER = """
            ##fileformat=VCFv4.4
            ##contig=<ID=chr1,length=900000000,assembly=test>
            ##FILTER=<ID=q10,Description="Low">
            ##INFO=<ID=DP,Number=1,Type=Integer,Description="Depth">
            ##INFO=<ID=AF,Number=A,Type=Float,Description="Frequency">
            ##INFO=<ID=DB,Number=0,Type=Flag,Description="Known">
            ##INFO=<ID=END,Number=1,Type=Integer,Description="End">
            ##INFO=<ID=NOTE,Number=.,Type=String,Description="Notes">
            ##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">
            ##FORMAT=<ID=AD,Number=R,Type=Integer,Description="Depths">
            ##FORMAT=<ID=GQ,Number=1,Type=Float,Description="Quality">
            ##FORMAT=<ID=GL,Number=G,Type=Float,Description="Likelihoods">
            #CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a b
            """;

    static final String RECORDS = """
            chr1 10 rs1 A G,T 29.5 PASS AF=0.1,.;DB;DP=14 GT:AD:GQ 0/1|1:7,.:12.75 |1|2:.,.:.
            chr1 20 . ac . . . DP=.;NOTE=x%3By,z GT:GL 0/0:-0.03,-1.25,-5 .:.
            chr1 30 . N <DEL> 7 q10 END=90000 GQ:GT .:./. 3:1
            """;

    private Samples() {}

    static Path file(Path folder, String records) throws IOException {
        return Files.writeString(folder.resolve("in.vcf"), tabs(HEADER + records));
    }

    static String tabs(String text) {
        return text.replace(' ', '\t');
    }

    /** Sorted records on two sequences, some of them long, in steps of about this size. */
    static String many(int count, int step) {
        Random random = new Random(count);
        StringBuilder text = new StringBuilder();
        for (int record = 0; record < count; record++) {
            int position = record % (count / 2) * step + random.nextInt(step);
            String end = random.nextInt(200) == 0 ? ";END=" + (position + random.nextInt(300 * step)) : "";
            String ref = "A".repeat(random.nextInt(100) == 0 ? 1 + random.nextInt(500) : 1);
            text.append("chr%d %d . %s C . . DP=%d%s GT:AD 0/1:%d,2 1/1:0,%d\n"
                    .formatted(1 + record / (count / 2), position, ref, record, end, random.nextInt(99), record));
        }
        return text.toString();
    }

    static String recordsOf(Object variants, FormatOptions options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Formats.write(variants, out, options.withFormat("vcf"));
        return out.toString(StandardCharsets.UTF_8).replaceAll("(?m)^#.*\n", "").replace('\t', ' ');
    }
}
