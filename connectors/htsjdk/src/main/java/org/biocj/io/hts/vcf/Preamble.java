package org.biocj.io.hts.vcf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.VcfHeader;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.spi.Text;

/** The lines before the first record. */
record Preamble(VcfHeader header, StringList samples) {
    static final List<String> FIXED = List.of("#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO", "FORMAT");

    /** Reads up to the line that names the columns, and leaves the records to the blocks. */
    static Preamble read(TextBlocks blocks) throws IOException {
        List<VcfHeader.Line> lines = new ArrayList<>();
        Fields fields = new Fields();
        for (TextBlock block = blocks.next(); block != null; block = blocks.next()) {
            fields.start(block.bytes(), 0, block.length());
            while (fields.next()) {
                String line = fields.line();
                try {
                    if (line.startsWith("##")) {
                        lines.add(metaLine(line));
                        continue;
                    }
                    Preamble preamble = new Preamble(VcfHeader.of(lines), samples(fields));
                    block.carryOver(fields.afterLine() - 1, fields.lineIn(block));
                    return preamble;
                } catch (IllegalArgumentException e) {
                    throw new BadFileException(Problem.of(e).at("line " + fields.lineIn(block)), e);
                }
            }
        }
        throw new BadFileException(Problem.of(
                Problem.Kind.DAMAGE,
                lines.isEmpty() ? "the file is empty" : "the file is truncated: it ends before the line #CHROM"));
    }

    private static VcfHeader.Line metaLine(String text) {
        VcfHeader.Line line = VcfHeader.Line.parse(text);
        if (text.matches("##file[fF]ormat=VCFv?[0-3]\\..*")) {
            throw Problem.of(Problem.Kind.UNSUPPORTED, "it is " + line.value() + ", but only VCF 4 is read")
                    .withRemedy("convert it with vcf-convert of VCFtools")
                    .exception();
        }
        return line;
    }

    private static StringList samples(Fields fields) {
        if (!fields.text(0).startsWith(FIXED.get(0))) {
            throw new IllegalArgumentException(
                    "a line that starts with ## or #CHROM is expected before the records, but" + " this is "
                            + Text.quote(fields.line()));
        }
        for (int field = 0; field < FIXED.size(); field++) {
            boolean isRight = field < fields.size() ? fields.text(field).equals(FIXED.get(field)) : field == 8;
            if (!isRight) {
                throw new IllegalArgumentException("column " + (field + 1) + " is "
                        + (field < fields.size() ? Text.quote(fields.text(field)) : "absent") + ", but "
                        + FIXED.get(field) + " is expected, with tabs between the columns");
            }
        }
        return StringList.generate(
                Math.max(0, fields.size() - FIXED.size()), sample -> fields.text(FIXED.size() + sample));
    }
}
