package org.biocj.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;

/** Guards the files that a table was read from against an overwrite of their folder that would lose something of them. */
final class ReplacedInputs {
    private ReplacedInputs() {}

    /**
     * Whether the folder holds inputs of the table.
     *
     * @throws ProblemException if one of those holds more than was read of it
     */
    static boolean check(Dataset<?> table, Path folder) {
        List<FileSet> sources = new ArrayList<>();
        table.queryExecution().analyzed().exists(step -> {
            if (step instanceof DataSourceV2Relation relation && relation.table() instanceof FileTable source) {
                sources.add(source.files());
            }
            return false;
        });
        boolean found = false;
        for (FileSet source : sources) {
            List<Piece> replaced = source.files().stream()
                    .filter(piece -> (piece.file() + "/").startsWith(folder + "/"))
                    .toList();
            if (!replaced.isEmpty()) {
                requireWhole(source, replaced);
                found = true;
            }
        }
        return found;
    }

    private static void requireWhole(FileSet source, List<Piece> replaced) {
        if (!source.part().path().isEmpty() || source.options().get("object").isPresent()) {
            throw Problem.of(
                            Problem.Kind.LOSS,
                            "the mode overwrite would delete this input, of which only a part was read")
                    .at(replaced.get(0).file())
                    .withRemedy("save to another folder")
                    .exception();
        }
        try {
            // Finding the schema converts every column, and so meets every loss.
            SchemaInference.of(
                    new FileSet(source.spark(), source.options(), replaced, DriverLog.of(source.spark(), true)));
        } catch (Exception e) { // Spark throws its checked exception without declaring it.
            if (e.getCause() instanceof ProblemException refusal
                    && refusal.problem().kind() == Problem.Kind.LOSS) {
                throw new ProblemException(
                        refusal.problem()
                                .at("the mode overwrite would delete an input")
                                .withRemedy("save to another folder"),
                        e);
            }
            throw e;
        }
    }
}
