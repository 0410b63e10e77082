/** What every format, matrix and column must do, as tests that a JUnit {@code @TestFactory} method returns. */
package org.biocj.contracts;
