package org.biocj.spark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;

/** The options of one read or write. As in Spark, their case does not matter; unlike there, an unknown one is an error. */
final class Options {
    /** The settings of the 10x formats, and those for tables of counts. Each goes to the files whose format has it. */
    static final List<String> FORMAT_SETTINGS = List.of(
            "prefix",
            "genome",
            "matrix",
            "features",
            "barcodes",
            "cells",
            "delimiter",
            "feature-columns",
            "encoding",
            "row-names",
            "samples",
            "strand",
            "summaries",
            "transpose");

    private static final List<String> READING = Stream.concat(
                    Stream.of(
                            "part",
                            "object",
                            "allowedFolder",
                            "ignoreCorruptFiles",
                            "ignoreMissingFiles",
                            "allowRepeatedCells",
                            "strict"),
                    FORMAT_SETTINGS.stream())
            .toList();
    private static final List<String> WRITING = List.of("compression", "level", "frames", "bioconductor", "strict");

    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Options(Map<String, String> given, List<String> known) {
        values.putAll(given);
        for (String name : values.keySet()) {
            if (!isHadoops(name)
                    && !name.matches("(?i)paths?")
                    && known.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new IllegalArgumentException(
                        "biocj has no option \"" + name + "\" here; it has " + String.join(", ", known));
            }
        }
    }

    static Options forReading(Map<String, String> given) {
        return new Options(given, READING);
    }

    static Options forWriting(Map<String, String> given) {
        return new Options(given, WRITING);
    }

    private static boolean isHadoops(String name) {
        return name.contains(".");
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    boolean flag(String name, boolean fallback) {
        String text = get(name).orElse(Boolean.toString(fallback));
        if (!text.matches("(?i)true|false")) {
            throw new IllegalArgumentException(
                    "the option " + name + " is \"" + text + "\", but true or false is expected");
        }
        return Boolean.parseBoolean(text);
    }

    boolean isStrict() {
        return flag("strict", false);
    }

    /** A problem's text, with the library's settings spelled as the options here. */
    static String describe(Problem problem) {
        return problem.message(setting -> switch (setting.name()) {
            case "withPart" -> "the option part";
            case "withObjects" -> "the option object";
            case "withAllowedFolder" -> "the option allowedFolder";
            case "as", "withAssay" -> "a part such as colData or assays/counts";
            default ->
                setting.scope() == Setting.Scope.OPTION
                        ? setting.toString()
                        : "the option " + setting.name() + "=" + setting.value();
        });
    }

    /** Spark hands over one path as it is, and several as a JSON array. */
    List<String> paths() {
        List<String> paths = new ArrayList<>();
        get("path").ifPresent(paths::add);
        try {
            paths.addAll(List.of(new ObjectMapper().readValue(get("paths").orElse("[]"), String[].class)));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("the option paths is no JSON array of strings", e);
        }
        return paths;
    }

    /** The session's settings for Hadoop, with the options whose names have a dot. */
    Configuration hadoop(SparkSession spark) {
        Configuration configuration = spark.sessionState().newHadoopConf();
        values.keySet().stream().filter(Options::isHadoops).forEach(name -> configuration.set(name, values.get(name)));
        return configuration;
    }
}
