/** Java's side of the sections {@code tables} and {@code wide}. The connectors must be on the class path. */
package org.biocj.benchmarks.cases;
