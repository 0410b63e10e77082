package org.biocj.experiments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.biocj.utils.Bioc;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** The ways in which tools and people change a name. */
final class Spellings {
    private static final Pattern NOT_IN_R_NAMES = Pattern.compile("[^\\p{L}\\p{N}._]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern DECORATION = Pattern.compile("(?<![0-9])0+(?=[0-9])|^x(?=[0-9])");

    private Spellings() {}

    /**
     * The given names, with those that only spaces or R's {@code make.names} set apart from one of the wanted names spelled
     * as that one. A blank name becomes missing.
     */
    static StringList restore(StringList given, StringList wanted) {
        StringList unmatched = Bioc.setDiff(Bioc.dropMissing(wanted), given);
        Set<String> known = new HashSet<>(unmatched.length() == 0 ? List.of() : wanted.asList());
        Map<String, @Nullable String> originals = new HashMap<>();
        for (String name : unmatched) {
            String form = inR(name);
            originals.put(form, originals.containsKey(form) ? null : name);
        }
        List<@Nullable String> restored = new ArrayList<>(given.length());
        for (String name : given) {
            restored.add(
                    name == null || name.isBlank()
                            ? null
                            : unmatched.length() == 0 || known.contains(name) ? name : original(name, originals));
        }
        return StringList.copyOf(restored);
    }

    /** Two names that both have a character which R replaces, such as "CD4+" and "CD4-", are different. */
    private static String original(String name, Map<String, @Nullable String> originals) {
        String form = inR(name);
        String original = originals.get(form);
        boolean same = original != null
                && (original.strip().equals(name.strip())
                        || original.equals(form)
                        || name.strip().equals(form));
        return original != null && same ? original : name;
    }

    private static String inR(String name) {
        String dotted = NOT_IN_R_NAMES.matcher(name.strip()).replaceAll(".");
        return !name.isBlank() && Character.isLetter(dotted.charAt(0)) ? dotted : "X" + dotted;
    }

    /** A name of each list, if two differ only in case, punctuation, leading zeros, or a prefix or suffix that one has. */
    static Optional<Map.Entry<String, String>> nearMiss(StringList ours, StringList theirs) {
        return within(ours, theirs)
                .or(() -> within(theirs, ours).map(pair -> Map.entry(pair.getValue(), pair.getKey())));
    }

    private static Optional<Map.Entry<String, String>> within(StringList shorter, StringList longer) {
        Map<String, String> byLetters = new HashMap<>();
        Bioc.dropMissing(shorter).forEach(name -> byLetters.put(String.join("", words(name)), name));
        byLetters.remove("");
        for (String name : Bioc.dropMissing(longer)) {
            List<String> words = words(name);
            int count = words.size();
            for (List<String> kept :
                    count < 2 ? List.of(words) : List.of(words, words.subList(0, count - 1), words.subList(1, count))) {
                String found = byLetters.get(String.join("", kept));
                if (found != null) {
                    return Optional.of(Map.entry(found, name));
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> words(String name) {
        return PUNCTUATION
                .splitAsStream(DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
