package org.biocj.rds.base;

import org.biocj.rds.mapping.Mapping;

/**
 * A mapping that converts nothing when it reads on request: what it leaves unclaimed rides along, and the value goes back
 * as its class.
 *
 * @param <T> the Java class
 */
public interface ViewMapping<T> extends Mapping<T> {}
