package org.biocj.io.text.sequences;

import java.io.IOException;
import java.util.Locale;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Words;
import org.biocj.utils.text.Utf8Strings;

/** Collects the qualities of a FASTQ file as Phred scores plus 33. */
final class Qualities implements Lines.Pieces {
    /** How a file spells its scores, by the names that Biostrings has. */
    enum Scoring {
        PHRED('!'),
        ILLUMINA('@'),
        SOLEXA(';');

        private final char lowest;

        Scoring(char lowest) {
            this.lowest = lowest;
        }

        /** Solexa's scores are of the odds of an error, where Phred's are of its probability. */
        byte phred33(int code) {
            long score = switch (this) {
                case PHRED -> code - '!';
                case ILLUMINA -> code - '@';
                case SOLEXA -> Math.round(10 * Math.log10(1 + Math.pow(10, (code - '@') / 10.0)));
            };
            return (byte) ('!' + score);
        }
    }

    /** With 33 added, this is a score of 50, which short reads do not pass. */
    private static final char HIGHEST_USUAL = 'S';

    /** With 64 added, this is a score of 42. Long reads go higher, with 33 added. */
    private static final char HIGHEST_OLD = 'j';

    private final Field field = new Field();
    private final Lines lines;
    private final Scoring scoring;
    private final byte[] converted = new byte['~' + 1];
    private boolean isJudged;

    Qualities(Lines lines, FormatOptions options) {
        this.lines = lines;
        scoring = SequenceFormat.choice(options, "qualities", Scoring.class).orElse(Scoring.PHRED);
        isJudged = options.setting("qualities").isPresent();
        for (int code = scoring.lowest; code < converted.length; code++) {
            converted[code] = scoring.phred33(code);
        }
    }

    @Override
    public void add(byte[] bytes, int from, int to) throws IOException {
        if (scoring == Scoring.PHRED && isPrintable(bytes, from, to)) {
            field.add(bytes, from, to);
            return;
        }
        for (int at = from; at < to; at++) {
            int code = bytes[at] & 0xFF;
            if (code >= scoring.lowest && code <= '~') {
                field.add(converted, code, code + 1);
            } else if (code != ' ' && code != '\t') {
                String cause = String.format(
                        Locale.ROOT, "a quality has the code %d, but one from %d to 126 is expected", code, (int)
                                scoring.lowest);
                throw Lines.error(Problem.of(Problem.Kind.INVALID, cause), lines.number());
            }
        }
    }

    private static boolean isPrintable(byte[] bytes, int from, int to) {
        long others = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = Words.at(bytes, at);
            others |= Words.below(word, '!') | (~Words.below(word, '~' + 1) & Words.MARKS);
        }
        for (; at < to; at++) {
            others |= bytes[at] < '!' || bytes[at] > '~' ? 1 : 0;
        }
        return others == 0;
    }

    /** The qualities of the open record so far. */
    int length() {
        return field.length();
    }

    void close() {
        field.close();
    }

    /** The qualities of the records that were closed since the last call. */
    StringList take() {
        StringList taken = field.take();
        if (!isJudged && seemsOld(taken.utf8())) {
            throw Problem.doubt("the qualities seem to have 64 added, as before Illumina 1.8, and not 33")
                    .withRemedy(
                            "%s or %s converts them, and %s keeps them",
                            Setting.reading("qualities", "illumina"),
                            Setting.reading("qualities", "solexa"),
                            Setting.reading("qualities", "phred"))
                    .exception();
        }
        isJudged = true;
        return taken;
    }

    private static boolean seemsOld(Utf8Strings qualities) {
        int highest = 0;
        for (int row = 0; row < qualities.length(); row++) {
            int entry = qualities.entry(row);
            byte[] page = qualities.page(entry);
            for (int at = qualities.start(entry); at < qualities.end(entry); at++) {
                if (page[at] < Scoring.SOLEXA.lowest || page[at] > HIGHEST_OLD) {
                    return false;
                }
                highest = Math.max(highest, page[at]);
            }
        }
        return highest > HIGHEST_USUAL;
    }
}
