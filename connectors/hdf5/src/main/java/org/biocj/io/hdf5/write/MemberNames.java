package org.biocj.io.hdf5.write;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.utils.Names;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.spi.Text;

/** Turns names into those of a group's members, which HDF5 wants distinct, not empty, and free of slashes. */
final class MemberNames {
    /** The member that holds a table's row names. */
    static final String INDEX = "_index";

    private MemberNames() {}

    /** The keys of a dictionary. A value without a name gets its position, from 1. */
    static List<String> ofEntries(String path, Names names, int count, Losses losses) {
        List<String> given = given(path, names, count, losses);
        return finish(
                path, given, given.stream().map(name -> name.replace('/', '_')).toList(), losses);
    }

    /** The fields of a record, which may hold slashes. */
    static List<String> ofFields(String path, Names names, Losses losses) {
        List<String> given = given(path, names, names.length(), losses);
        return finish(path, given, given, losses);
    }

    /** The key of a table's index, which has the wanted name if that is free. */
    static String ofIndex(String path, String wanted, List<String> columns, Losses losses) {
        if (wanted.matches("(?!\\.$)[^/\\x00]+")
                && columns.stream().noneMatch(key -> (key + "/").startsWith(wanted + "/"))) {
            return wanted;
        }
        losses.leave("the name " + Text.quote(wanted) + " of the index of " + path);
        return INDEX;
    }

    /** The keys of a table. AnnData looks a column up as a path, so a slash can stay unless the path is taken or unsound. */
    static List<String> ofColumns(String path, Names names, Losses losses) {
        List<String> given = given(path, names, names.length(), losses);
        List<String> flat = given.stream()
                .map(name -> name.equals(INDEX) ? INDEX + "_" : name.replace('/', '_'))
                .toList();
        Set<String> taken = new HashSet<>(unique(flat));
        taken.add(INDEX);
        List<String> sound = IntStream.range(0, given.size())
                .mapToObj(i -> isFreePath(given.get(i), taken) ? given.get(i) : flat.get(i))
                .toList();
        return finish(path, given, sound, losses);
    }

    private static boolean isFreePath(String name, Set<String> taken) {
        String[] steps = name.split("/", -1);
        return steps.length == 2 && Arrays.stream(steps).noneMatch(MemberNames::isBlank) && !taken.contains(steps[0]);
    }

    /** To HDF5, a dot is the group itself. */
    private static boolean isBlank(String name) {
        return name.isEmpty() || name.equals(".");
    }

    private static List<String> unique(List<String> names) {
        return UniqueNames.of(IntStream.range(0, names.size())
                .mapToObj(i -> isBlank(names.get(i)) ? String.valueOf(i + 1) : names.get(i))
                .toList());
    }

    private static List<String> given(String path, Names names, int count, Losses losses) {
        return names.isPresent()
                ? losses.writable("a name in " + path, names.values(), "")
                : Collections.nCopies(count, "");
    }

    private static List<String> finish(String path, List<String> given, List<String> sound, Losses losses) {
        List<String> keys = unique(sound);
        List<String> changes = IntStream.range(0, keys.size())
                .filter(i -> !keys.get(i).equals(given.get(i)))
                .mapToObj(i -> Text.quote(given.get(i)) + " to " + Text.quote(keys.get(i)))
                .toList();
        if (!changes.isEmpty()) {
            losses.warn("names in " + path + " are changed: " + Text.abridge(changes.size(), changes::get, ", "));
        }
        return keys;
    }
}
