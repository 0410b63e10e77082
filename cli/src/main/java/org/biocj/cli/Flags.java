package org.biocj.cli;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.biocj.utils.Setting;

/** Spells the library's settings as the command's flags. */
final class Flags {
    /** The methods whose flag is not their own name, as --assay is that of withAssay. */
    private static final Map<String, String> RENAMED = Map.of(
            "withAllowedFolder", "--allow",
            "withoutFiltering", "--keep-all",
            "withCondition", "--columns-where",
            "withObjects", "--object",
            "withFormat", "--from");

    private Flags() {}

    static String spell(Setting setting) {
        if (setting.equals(Setting.option("as", "SingleCellExperiment.class"))) {
            return "--as sce";
        }
        return switch (setting.scope()) {
            case READING -> "--read " + word(setting.name() + "=" + setting.value());
            case WRITING -> "--write " + word(setting.name() + "=" + setting.value());
            case OPTION -> flag(setting.name()) + (setting.value().isEmpty() ? "" : " " + word(setting.value()));
        };
    }

    /** The spelling for a table that is joined, whose key has this flag. */
    static Function<Setting, String> ofJoinedTable(String keyFlag) {
        return setting -> setting.scope() == Setting.Scope.READING
                ? "--table " + word(setting.name() + "=" + setting.value())
                : setting.name().equals("withKey") ? keyFlag + " " + word(setting.value()) : spell(setting);
    }

    private static String flag(String method) {
        return RENAMED.getOrDefault(
                method,
                method.replaceFirst("^with", "-").replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
    }

    /** The text as one word of a shell. */
    private static String word(String text) {
        return text.matches("[\\w=.,:/+@%-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
