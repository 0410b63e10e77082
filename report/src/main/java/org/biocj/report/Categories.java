package org.biocj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.SortKey;
import org.biocj.utils.StringList;

/** A level for each cell. Unused levels are dropped; pooled rare ones, and then missing values, come last. */
final class Categories implements Annotation {
    /** More groups than these make a chart too long to read. */
    static final int MOST_IN_CHART = 60;

    private static final int MOST_IN_LEGEND = 1000;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final String name;
    private final Factor factor;
    private final List<Page.Level> levels = new ArrayList<>();

    /** By the factor's code, and then for missing. */
    private final int[] levelOfCode;

    Categories(String name, Column column) {
        this(name, factorize(column), MOST_IN_LEGEND);
    }

    private Categories(String name, Factor factor, int most) {
        this.name = name;
        this.factor = factor;
        int missing = factor.levels().length();
        int[] counts = new int[missing + 1];
        IntStream.range(0, factor.length()).forEach(cell -> counts[codeOf(cell)]++);
        levelOfCode = new int[counts.length];
        int[] bySize = Bioc.order(SortKey.descending(IntegerList.adopt(counts))).stream()
                .filter(code -> code != missing && counts[code] > 0)
                .toArray();
        Arrays.stream(bySize).limit(most).sorted().forEach(code -> {
            levelOfCode[code] = levels.size();
            levels.add(new Page.Level(Prose.label(Previews.text(factor.levels(), code)), counts[code], true));
        });
        if (bySize.length > most) {
            int[] rare = Arrays.copyOfRange(bySize, most, bySize.length);
            Arrays.stream(rare).forEach(code -> levelOfCode[code] = levels.size());
            int pooled = Arrays.stream(rare).map(code -> counts[code]).sum();
            levels.add(new Page.Level(Prose.count(rare.length, "smaller group"), pooled, false));
        }
        if (counts[missing] > 0) {
            levelOfCode[missing] = levels.size();
            levels.add(new Page.Level("missing", counts[missing], false));
        }
    }

    /** A factor keeps its order. In text, numbers count by their value, so that "c2" comes before "c10". */
    private static Factor factorize(Column column) {
        Factor factor = Bioc.factorize(column);
        if (!(column instanceof StringList)) {
            return factor;
        }
        StringList keys = factor.levels()
                .map(level -> DIGITS.matcher(level)
                        .replaceAll(run -> Math.min(9, run.group().length()) + "$0"));
        return factor.withLevels(factor.levels().take(Bioc.order(keys)));
    }

    /** One group of all cells. */
    static Categories all(int cells) {
        return new Categories("", Factor.fromCodes(IntegerList.adopt(new int[cells]), StringList.of("all")));
    }

    private int codeOf(int cell) {
        return factor.isMissing(cell) ? factor.levels().length() : factor.code(cell);
    }

    @Override
    public String name() {
        return name;
    }

    List<Page.Level> levels() {
        return levels;
    }

    /** The labels that occur in the data. */
    List<String> labels() {
        return levels.stream().filter(Page.Level::isReal).map(Page.Level::label).toList();
    }

    int levelOf(int cell) {
        return levelOfCode[codeOf(cell)];
    }

    Categories forChart() {
        return new Categories(name, factor, MOST_IN_CHART);
    }

    @Override
    public Page.Colouring colouring(Positions cells) {
        return new Page.Colouring(name, levels, Packing.shorts(cells.length(), i -> levelOf(cells.get(i))));
    }
}
