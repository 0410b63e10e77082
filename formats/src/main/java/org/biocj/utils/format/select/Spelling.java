package org.biocj.utils.format.select;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.biocj.utils.StringList;

/** Tells a slip of the fingers from another word. */
final class Spelling {
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.'\"-]");

    private Spelling() {}

    /** The word that differs from the typed one only in case and punctuation, or else one that is a letter off. */
    static Optional<String> nearest(String typed, StringList words) {
        String wanted = plain(typed);
        return words.stream()
                .filter(word -> plain(word).equals(wanted))
                .findFirst()
                .or(() -> words.stream()
                        .filter(word -> isOneOff(wanted, plain(word)))
                        .findFirst());
    }

    private static String plain(String word) {
        return PUNCTUATION.matcher(word.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** One letter is added, dropped or changed, or two change places. In words of two letters that is no slip. */
    private static boolean isOneOff(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int start = 0;
        while (start < shorter && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        int longer = Math.max(a.length(), b.length());
        int differing = longer - start - end;
        boolean swapped = differing == 2
                && shorter == longer
                && a.charAt(start) == b.charAt(start + 1)
                && a.charAt(start + 1) == b.charAt(start);
        return longer > 2 && (differing == 1 || swapped);
    }
}
