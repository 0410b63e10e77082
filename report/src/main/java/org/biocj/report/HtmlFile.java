package org.biocj.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the data, the style, the scripts and ECharts into one document, which is forbidden to load anything else. */
final class HtmlFile {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
    private static final List<String> LICENCES = List.of("NOTICE", "LICENSE", "licenses/LICENSE-d3");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]* from \"\\./([^\"]+)\";\n");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private HtmlFile() {}

    static String of(Page page, PathMask paths) {
        String style = resource("page/style.css");
        String library = resource(ECHARTS + "dist/echarts.min.js");
        String script = bundle("main.js", new HashSet<>());
        Map<String, String> parts = Map.of(
                "policy",
                "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hash(style) + "; script-src "
                        + hash(library) + " " + hash(script),
                "style",
                style,
                "library",
                library,
                "script",
                script,
                "licences",
                Json.of(LICENCES.stream().map(name -> resource(ECHARTS + name)).toList()),
                "data",
                Json.of(page, paths));
        return PLACEHOLDER
                .matcher(resource("page/template.html"))
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
    }

    /** An inline module cannot import, so each import is replaced by its file, once. All top-level names must differ. */
    private static String bundle(String file, Set<String> included) {
        return included.add(file)
                ? IMPORT.matcher(resource("page/" + file))
                        .replaceAll(found -> Matcher.quoteReplacement(bundle(found.group(1), included)))
                : "";
    }

    /** Browsers hash an element's text after they have made its line ends plain. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlFile.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\r\n?", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
