package org.biocj.io.hts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/** Finds where the sequences of a FASTA file lie: by its .fai file, which is checked, or by a pass over it. */
final class FastaIndex {
    private static final Pattern LINE =
            Pattern.compile("([^\t]*)\t(\\d{1,18})\t(\\d{1,18})\t(\\d{1,18})\t(\\d{1,18})\\s*");
    private static final int GLANCE = 1 << 10;
    private static final int PASS = 1 << 18;

    private FastaIndex() {}

    static List<Contig> read(Path index, FileBytes file) throws IOException {
        List<Contig> contigs = new ArrayList<>();
        List<String> lines = TextFile.open(index, FormatOptions.defaults()).lines();
        for (int i = 0; i < lines.size(); i++) {
            Matcher fields = LINE.matcher(lines.get(i));
            if (fields.matches()) {
                contigs.add(contig(
                        fields.group(1),
                        Long.parseLong(fields.group(2)),
                        Long.parseLong(fields.group(3)),
                        Long.parseLong(fields.group(4)),
                        Long.parseLong(fields.group(5))));
            } else if (!lines.get(i).isBlank()) {
                throw FileBytes.misfit(".fai", "its line " + (i + 1) + " is not a name and four numbers");
            }
        }
        check(contigs, file);
        return contigs;
    }

    private static Contig contig(String name, long length, long offset, long lineLetters, long lineBytes)
            throws BadFileException {
        if (Math.max(length, lineBytes) > Integer.MAX_VALUE) {
            throw new BadFileException(Problem.of(
                    Problem.Kind.LIMIT,
                    Text.quote(name) + " has more than " + Integer.MAX_VALUE + " letters, which is the limit"));
        } else if (length > 0 && (lineLetters == 0 || lineBytes < lineLetters + (length > lineLetters ? 1 : 0))) {
            throw FileBytes.misfit(".fai", "the lines of " + Text.quote(name) + " cannot be as it says");
        }
        return new Contig(name, (int) length, offset, (int) lineLetters, (int) lineBytes);
    }

    /** From the end of one sequence to the start of the next, the file must have that one's name and nothing else. */
    private static void check(List<Contig> contigs, FileBytes file) throws IOException {
        ByteCursor text = new ByteCursor(file, GLANCE);
        for (Contig contig : contigs.stream()
                .sorted(Comparator.comparingLong(Contig::offset))
                .toList()) {
            String name = Text.quote(contig.name());
            if (contig.end() > file.size()) {
                throw FileBytes.misfit(".fai", "the file ends before " + name + " does, and may be truncated");
            }
            text.skipBlankLines();
            String found = text.peek() == '>' ? text.readName() : null;
            if (!contig.name().equals(found)) {
                throw FileBytes.misfit(
                        ".fai",
                        "the file has " + (found == null ? "no name" : Text.quote(found)) + " where the index has "
                                + name);
            }
            if (contig.length() > 0) {
                text.skipBlankLines();
                if (text.place() != contig.offset() || !hasLines(contig, text)) {
                    throw FileBytes.misfit(".fai", "the lines of " + name + " are not where it says");
                }
            }
        }
        text.skipBlankLines();
        if (text.peek() != ByteCursor.END) {
            throw FileBytes.misfit(".fai", "the file goes on after the last sequence that the index has");
        }
    }

    /** Looks at the first line and the last, or at the end of one that is very long. */
    private static boolean hasLines(Contig contig, ByteCursor text) throws IOException {
        int lastLine = (contig.length() - 1) / contig.lineLetters() * contig.lineLetters();
        boolean fits = lastLine == 0
                || (hasLine(contig, 0, contig.lineLetters(), text)
                        && text.place() == contig.offset() + contig.lineBytes());
        return fits && hasLine(contig, lastLine, contig.length(), text);
    }

    private static boolean hasLine(Contig contig, int from, int to, ByteCursor text) throws IOException {
        int count = Math.min(to - from, PASS);
        text.moveTo(contig.placeOf(to - count));
        return text.peek() != '>' && text.skipWord() == count && text.skipLineEnd();
    }

    static List<Contig> build(FileBytes file) throws IOException {
        List<Contig> contigs = new ArrayList<>();
        ByteCursor text = new ByteCursor(file, PASS);
        for (text.skipBlankLines(); text.peek() != ByteCursor.END; text.skipBlankLines()) {
            if (text.peek() != '>') {
                throw contigs.isEmpty()
                        ? new BadFileException(
                                Problem.of(Problem.Kind.INVALID, "it is no FASTA file, which starts with \">\""))
                        : uneven(contigs.get(contigs.size() - 1).name());
            }
            contigs.add(scanSequence(text));
        }
        return contigs;
    }

    /** Stops after the first line that is not like those before it, which must be the last. */
    private static Contig scanSequence(ByteCursor text) throws IOException {
        String name = text.readName();
        text.skipBlankLines();
        long offset = text.place();
        long length = 0;
        long lineLetters = 0;
        long lineBytes = 0;
        for (boolean isFull = true; isFull && text.peek() > ' ' && text.peek() != '>' && text.peek() != ';'; ) {
            long start = text.place();
            long letters = text.skipWord();
            if (!text.skipLineEnd() || (length > 0 && letters > lineLetters)) {
                throw uneven(name);
            } else if (length == 0) {
                lineLetters = letters;
                lineBytes = text.place() - start;
            }
            length += letters;
            isFull = letters == lineLetters && text.place() - start == lineBytes;
        }
        return contig(name, length, offset, lineLetters, lineBytes);
    }

    private static BadFileException uneven(String name) {
        return new BadFileException(Problem.of(
                        Problem.Kind.UNSUPPORTED,
                        "the lines of " + Text.quote(name) + " differ in length or have gaps, so it cannot be indexed")
                .withRemedy("write it anew, as \"biocj convert\" does"));
    }
}
