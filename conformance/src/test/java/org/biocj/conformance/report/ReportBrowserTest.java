package org.biocj.conformance.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.biocj.conformance.Command;
import org.biocj.conformance.Node;
import org.biocj.conformance.Prerequisite;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** R makes the files and the expected numbers, and judges/report.mjs uses the pages in a headless Chromium. */
class ReportBrowserTest {
    @TempDir
    Path folder;

    @Test
    void thePagesShowWhatRComputes() throws Exception {
        if (System.getenv("CHROMIUM") == null) {
            Prerequisite.tools("chromium");
        }
        run("analyze", Project.EXAMPLE, folder.resolve("analysed.rds"), "--full");
        R.runScript(Project.ROOT.resolve("conformance/src/test/r/report.R"), Map.of(), folder);
        run("report", folder.resolve("analysed.rds"), folder.resolve("analysed.html"), "--genes", "GENE007");
        run("report", folder.resolve("awkward.rds"), folder.resolve("awkward.html"), "--genes", "__proto__");
        run("report", folder.resolve("frame.rds"), folder.resolve("frame.html"));
        run("report", folder.resolve("workspace.RData"), folder.resolve("workspace.html"));

        assertThat(Node.run("report.mjs", "playwright-core", folder).lines())
                .containsExactly("analysed", "awkward", "frame", "workspace");
    }

    private static void run(Object... arguments) {
        Command result = Command.run(arguments);
        assertThat(result.exitCode()).as(result.err()).isZero();
    }
}
