package org.biocj.conformance;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/**
 * Skips a test that fails after R has looked in vain for a package. The look-up alone is no reason to skip: a script may
 * catch the error and go on, and only the test can tell whether that mattered. JUnit applies this to every test.
 */
public final class MissingPackages implements TestExecutionExceptionHandler, AfterEachCallback, AfterAllCallback {
    private static final Set<String> NOTED = new TreeSet<>();

    static void note(Collection<String> packages) {
        NOTED.addAll(packages);
    }

    /** Call this on a failure. Under {@code -Dbiocj.strict=true} it returns, so that the failure itself is shown. */
    static void skipIfAny() {
        if (!Prerequisite.isStrict()) {
            Prerequisite.require(NOTED.isEmpty(), "R lacks " + String.join(", ", NOTED));
        }
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable failure) throws Throwable {
        if (!(failure instanceof TestAbortedException)) {
            skipIfAny();
        }
        throw failure;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        NOTED.clear();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        NOTED.clear();
    }
}
