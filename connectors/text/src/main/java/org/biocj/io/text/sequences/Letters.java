package org.biocj.io.text.sequences;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Strings;

/** Collects the letters of a file's sequences, and finds their alphabet. The first batch settles that for all. */
final class Letters implements Lines.Pieces {
    /** The alphabets that a file's letters choose from, unless something else tells. */
    static final List<Alphabet> BIOLOGICAL = List.of(Alphabet.DNA, Alphabet.RNA, Alphabet.AA);

    static final List<Alphabet> NUCLEIC = List.of(Alphabet.DNA, Alphabet.RNA);

    // A byte's traits are these, and a bit for each alphabet that lacks it.
    private static final int LOWER_CASE = 1 << 4;
    private static final int BLANK = 1 << 5;
    private static final byte[] TRAITS = traits();

    private static final int SAMPLE = 1 << 20;

    /** Of a protein's letters, about a quarter are A, C, G, T or N. */
    private static final double LEAST_OF_NUCLEIC_ACID = 0.5;

    private static final double MOST_OF_PROTEIN = 0.85;

    private final Field field = new Field();
    private final Lines lines;
    private final FormatOptions options;
    private final boolean keepsAll;
    private List<Alphabet> candidates;
    private boolean isGuessed;
    private int watched;
    private String firstOfProtein = "";

    Letters(Lines lines, List<Alphabet> candidates, FormatOptions options) {
        this.lines = lines;
        this.candidates = candidates;
        this.options = options;
        isGuessed = candidates.equals(BIOLOGICAL);
        keepsAll = candidates.contains(Alphabet.BYTES);
        watched = candidates.stream().mapToInt(Letters::lackedBy).sum() | LOWER_CASE | BLANK;
    }

    private static int lackedBy(Alphabet alphabet) {
        return alphabet == Alphabet.BYTES ? 0 : 1 << BIOLOGICAL.indexOf(alphabet);
    }

    private static byte[] traits() {
        byte[] traits = new byte[256];
        for (int code = 0; code < traits.length; code++) {
            boolean isLower = code >= 'a' && code <= 'z';
            int found = isLower ? LOWER_CASE : 0;
            for (Alphabet alphabet : BIOLOGICAL) {
                found |= alphabet.letters().indexOf(isLower ? code - 'a' + 'A' : code) < 0 ? lackedBy(alphabet) : 0;
            }
            traits[code] = (byte) (code == ' ' || code == '\t' ? BLANK : found);
        }
        return traits;
    }

    @Override
    public void add(byte[] bytes, int from, int to) throws IOException {
        int found = 0;
        for (int at = keepsAll ? to : from; at < to; at++) {
            found |= TRAITS[bytes[at] & 0xFF];
        }
        if ((found & watched) == 0) {
            field.add(bytes, from, to);
            return;
        }
        for (int at = from; at < to; at++) {
            int traits = TRAITS[bytes[at] & 0xFF] & watched;
            if (traits != BLANK) {
                if (traits != 0) {
                    learn(bytes[at] & 0xFF, traits);
                }
                field.add(bytes, at, at + 1);
            }
        }
    }

    private void learn(int letter, int traits) throws BadFileException {
        List<Alphabet> left = candidates.stream()
                .filter(alphabet -> (traits & lackedBy(alphabet)) == 0)
                .toList();
        String shown = letter > ' ' && letter <= '~'
                ? Text.quote(Character.toString(letter))
                : String.format(Locale.ROOT, "the byte 0x%02X", letter);
        if (left.isEmpty()) {
            throw Lines.error(
                    Problem.of(
                                    Problem.Kind.INVALID,
                                    "the sequence has " + shown + ", which is no letter of "
                                            + (candidates.size() == 1 ? candidates.get(0) : "its alphabet"))
                            .withRemedy(
                                    "correct it, name another alphabet, or keep any text with %s", setting("bytes")),
                    lines.number());
        } else if (firstOfProtein.isEmpty() && left.equals(List.of(Alphabet.AA))) {
            firstOfProtein = "line " + lines.number() + " has " + shown;
        }
        if ((traits & LOWER_CASE) != 0) {
            options.warn("lower-case letters, such as those of soft-masked repeats, become upper case;"
                    + " the setting alphabet=bytes keeps them");
        }
        candidates = left;
        watched &= ~traits;
    }

    /** The letters of the open sequence so far. */
    int length() {
        return field.length();
    }

    void close() throws IOException {
        if (keepsAll) {
            field.closeText();
        } else {
            field.close();
        }
    }

    /** The sequences that were closed since the last call. */
    XStringSet take() throws BadFileException {
        StringList letters = field.take();
        Alphabet alphabet = candidates.get(0);
        if (isGuessed) {
            requirePlausible(alphabet, letters.utf8());
        }
        isGuessed = false;
        candidates = List.of(alphabet);
        watched &= lackedBy(alphabet) | LOWER_CASE | BLANK;
        return XStringSet.of(alphabet, letters);
    }

    /** MKVHW is valid DNA, and DNA with a stray letter is a valid protein. */
    private void requirePlausible(Alphabet alphabet, Utf8Strings letters) throws BadFileException {
        double share = shareOfBases(letters);
        if (alphabet != Alphabet.AA && share < LEAST_OF_NUCLEIC_ACID) {
            throw new BadFileException(Problem.doubt("the letters may be amino acids, or codes for ambiguous bases")
                    .withRemedy("say which, with %s or %s", setting("aa"), setting(alphabet.name())));
        } else if (alphabet == Alphabet.AA && share > MOST_OF_PROTEIN) {
            throw new BadFileException(Problem.doubt("most letters are bases, but " + firstOfProtein
                            + ", which only a protein can have among them")
                    .withRemedy("correct it, or say %s or %s", setting("aa"), setting("bytes")));
        }
    }

    /** Not a number if there are only gaps. */
    private static double shareOfBases(Utf8Strings letters) {
        int bases = 0;
        int all = 0;
        for (int row = 0; row < letters.length() && all < SAMPLE; row++) {
            int entry = letters.entry(row);
            byte[] page = letters.page(entry);
            for (int at = letters.start(entry); at < letters.end(entry) && all < SAMPLE; at++) {
                all += page[at] >= 'A' ? 1 : 0;
                bases += "ACGTUNacgtun".indexOf(page[at]) >= 0 ? 1 : 0;
            }
        }
        return (double) bases / all;
    }

    private static Setting setting(String alphabet) {
        return Setting.reading("alphabet", alphabet.toLowerCase(Locale.ROOT));
    }
}
