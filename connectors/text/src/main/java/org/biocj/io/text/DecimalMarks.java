package org.biocj.io.text;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;

/** Tells a decimal mark from a thousands separator, and from the comma of a list. */
final class DecimalMarks {
    private DecimalMarks() {}

    /** The marks that a file is known to use. */
    static Set<Spelling> of(TableBody body, List<String> names, char delimiter, FormatOptions options) {
        Optional<Character> stated = Settings.decimal(options);
        if (stated.isPresent()) {
            return Set.of(stated.get() == ',' ? Spelling.COMMA : Spelling.POINT);
        }
        Set<Spelling> proven = Stream.of(Spelling.POINT, Spelling.COMMA)
                .filter(mark -> !body.columnsThatProve(mark).isEmpty())
                .collect(Collectors.toSet());
        if (delimiter == ';') {
            return proven;
        } else if (!proven.equals(Set.of(Spelling.COMMA))) {
            return Set.of(Spelling.POINT);
        }
        List<Integer> columns = body.columnsThatProve(Spelling.COMMA);
        if (columns.stream().allMatch(i -> body.surveys().get(i).mayBeLists())) {
            throw Problem.doubt("the commas in column " + Text.quote(names.get(columns.get(0)))
                            + " may be decimal marks, or separate whole numbers")
                    .withRemedy(
                            "use %s for fractions, or %s for text",
                            Setting.reading("decimal", ","), Setting.reading("decimal", "."))
                    .exception();
        }
        options.note("commas between digits are read as decimal marks");
        return proven;
    }

    /** Stops where every point in these columns could separate thousands, and whole numbers stand beside them. */
    static void requireFractions(List<ColumnSurvey> surveys, List<String> names, boolean areOneMatrix) {
        boolean amongWholes = areOneMatrix && surveys.stream().anyMatch(survey -> survey.uses(Spelling.INTEGER));
        if (surveys.stream().anyMatch(survey -> survey.uses(Spelling.POINT) && survey.hasPlainThousands())) {
            return;
        }
        for (int i = 0; i < surveys.size(); i++) {
            ColumnSurvey survey = surveys.get(i);
            if (survey.uses(Spelling.POINT) && (amongWholes || survey.uses(Spelling.INTEGER))) {
                throw thousands(survey.culprit().orElse("a value"), names.get(i), ".");
            }
        }
    }

    static IllegalArgumentException thousands(String value, String name, String mark) {
        return Problem.doubt(value + " in column " + Text.quote(name) + " may have a thousands separator")
                .withRemedy(
                        "remove those, or use %s for a fraction or %s for text",
                        Setting.reading("decimal", mark), Setting.reading("types", name + ":string"))
                .exception();
    }
}
